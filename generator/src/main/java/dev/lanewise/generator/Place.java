package dev.lanewise.generator;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** What a name, a field access or an array access refers to. */
record Place(Supplier<Value> read, Consumer<Value> write) {
  static Place of(Translator method, Tree tree) {
    if (tree instanceof ArrayAccessTree access) {
      return element(method, access);
    }
    Element symbol = method.symbol(tree);
    String name = symbol.getSimpleName().toString();
    Variables.Cell local = method.locals.get(symbol);
    if (local != null) {
      return cell(method, local);
    } else if (name.equals("this") || name.equals("super")) {
      return readOnly(method.self());
    } else if (!(symbol instanceof VariableElement field)) {
      throw new KernelException("cannot resolve " + tree);
    } else if (field.getModifiers().contains(Modifier.STATIC)) {
      return readOnly(constant(method, field));
    }
    Value owner =
        tree instanceof MemberSelectTree dot ? method.value(dot.getExpression()) : method.self();
    if (owner instanceof Aggregate known) {
      Value component = known.components.get(symbol);
      if (component != null) {
        return readOnly(component);
      }
      return known.type == null
          ? readOnly(Node.constant(known.parts.size()))
          : cell(method, known.part(symbol));
    }
    Type type = Type.of(symbol.asType());
    return readOnly(
        method.code.define(Op.MEMBER, type, false, "$0." + name, List.of((Node) owner)));
  }

  Value set(Value value) {
    write.accept(value);
    return value;
  }

  private static Place cell(Translator method, Variables.Cell cell) {
    return new Place(() -> method.memory.get(cell), value -> method.memory.set(cell, value));
  }

  private static Place readOnly(Value value) {
    return new Place(
        () -> value,
        next -> {
          throw new KernelException("a kernel cannot assign to this field");
        });
  }

  private static Place element(Translator method, ArrayAccessTree access) {
    Value array = method.value(access.getExpression());
    Node index = method.node(access.getIndex());
    if (array instanceof Aggregate local) {
      if (!index.isConstant()) {
        throw new KernelException("the index of a local array must be a constant");
      }
      return cell(method, local.part(index.detail));
    }
    Type type = Type.of(method.type(access));
    boolean perLane = !method.sharing && (type == Type.DOUBLE || type == Type.LONG);
    return new Place(
        () -> method.code.load((Node) array, index, type, perLane),
        value -> {
          if (!perLane && type != Type.INT) {
            throw new KernelException("a kernel cannot write to this array");
          }
          method.code.store((Node) array, index, Translator.node(value));
        });
  }

  /** Returns a static field's value if that can be worked out, and otherwise its name. */
  private static Value constant(Translator method, VariableElement field) {
    String qualified = Sources.owner(field) + "." + field;
    if (qualified.endsWith(".Lane.WIDTH")) {
      return Node.WIDTH;
    } else if (!field.getModifiers().contains(Modifier.FINAL)) {
      throw new KernelException("a kernel cannot use " + field + ", which is not final");
    }
    Value value = initial(method, field).orElse(Node.named(qualified, Type.of(field.asType())));
    if (value instanceof Node node && node.isConstant()) {
      Node constant = Node.constant(node.detail);
      constant.name = field.toString();
      return constant;
    }
    return value;
  }

  private static Optional<Value> initial(Translator method, VariableElement field) {
    Optional<TreePath> source = method.sources.declaration(field);
    if (source.isEmpty() || !field.getKind().name().equals("FIELD")) {
      return Optional.ofNullable(field.getConstantValue()).map(Node::constant);
    }
    Tree initializer = ((VariableTree) source.get().getLeaf()).getInitializer();
    if (initializer == null || (method.sharing && Type.of(field.asType()) == Type.OBJECT)) {
      return Optional.empty();
    }
    List<Value> result = new ArrayList<>();
    try {
      Translator inner = method.enter(field, null);
      List<Statement> steps =
          method.code.capture(() -> result.add(inner.value(initializer, field.asType())));
      // Sizes such as 4 * WIDTH are computed where they are used, since each form has its own.
      boolean sized = result.get(0) instanceof Node node && isSize(node);
      return steps.isEmpty() || sized
          ? Optional.of(inner.value(initializer, field.asType()))
          : Optional.empty();
    } catch (KernelException untranslatable) {
      return Optional.empty();
    }
  }

  private static boolean isSize(Node node) {
    return node.equals(Node.WIDTH) || node.operands.stream().anyMatch(Place::isSize);
  }
}
