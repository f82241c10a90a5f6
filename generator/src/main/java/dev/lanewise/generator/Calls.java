package dev.lanewise.generator;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Inlines calls, and makes local arrays and objects. */
record Calls(Translator method) {
  /** What a method without a result returns. */
  static final Node NOTHING = Node.named("", Type.OBJECT);

  Value call(MethodInvocationTree call) {
    if (!(method.symbol(call.getMethodSelect()) instanceof ExecutableElement target)) {
      throw new KernelException("cannot resolve " + call.getMethodSelect());
    }
    String name = Sources.owner(target).getSimpleName() + "." + target.getSimpleName();
    if (name.equals("Lane.shared")) {
      return shared(call.getArguments().get(0), target);
    } else if (name.equals("Lane.byPrecision")) {
      return method.value(call.getArguments().get(method.code.floats ? 1 : 0), method.type(call));
    }
    Value receiver = NOTHING;
    if (!target.getModifiers().contains(Modifier.STATIC)) {
      receiver =
          call.getMethodSelect() instanceof MemberSelectTree dot
              ? method.value(dot.getExpression())
              : method.self();
    }
    List<Value> arguments = arguments(target, call.getArguments());
    Node intrinsic = Intrinsics.apply(method.code, name, arguments);
    if (intrinsic != null) {
      return intrinsic;
    }
    try {
      return dispatch(call, target, receiver, arguments);
    } catch (KernelException e) {
      throw e.calledFrom(method.place(call));
    }
  }

  private Value dispatch(
      MethodInvocationTree call, ExecutableElement target, Value receiver, List<Value> arguments) {
    Type type = Type.of(target.getReturnType());
    String name = target.getSimpleName().toString();
    if (receiver instanceof Aggregate object && object.type != null) {
      if (target.getKind() == ElementKind.CONSTRUCTOR) {
        initialize(object, target, arguments);
        if (!call.getMethodSelect().toString().equals("this")) {
          initializeFields(Sources.owner(method.member));
        }
        return NOTHING;
      } else if (Sources.annotation(target, "Kernel").isPresent()) {
        return method.code.call(text(name, 0, arguments.size()), type, sharedNodes(arguments));
      }
      boolean exact = call.getMethodSelect().toString().startsWith("super.");
      return inline(exact ? target : override(object.type, target), object, arguments);
    } else if (!receiver.equals(NOTHING)) {
      arguments.add(0, receiver);
      return opaque(text("$0." + name, 1, arguments.size()), target, arguments);
    } else if (method.sharing || method.sources.declaration(target).isEmpty()) {
      String qualified = Sources.owner(target) + "." + name;
      return opaque(text(qualified, 0, arguments.size()), target, arguments);
    }
    return inline(target, null, arguments);
  }

  private Node opaque(String text, ExecutableElement target, List<Value> arguments) {
    if (target.getReturnType().toString().equals("void")) {
      throw new KernelException("a kernel cannot call " + target + " for its effect");
    }
    Type type = Type.of(target.getReturnType());
    return method.code.define(Op.MEMBER, type, false, text, sharedNodes(arguments));
  }

  private static List<Node> sharedNodes(List<Value> values) {
    return values.stream().map(value -> Code.shared(Translator.node(value))).toList();
  }

  private static String text(String name, int first, int end) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (int i = first; i < end; i++) {
      text.add("$" + i);
    }
    return text.toString();
  }

  /** A constant comes out as a name, so that a loop up to it is not unrolled. */
  private Node shared(Tree argument, ExecutableElement target) {
    boolean before = method.sharing;
    method.sharing = true;
    Node node = Code.shared(Translator.node(method.value(argument, target.getReturnType())));
    method.sharing = before;
    return node.isConstant() && node.type == Type.INT
        ? Node.named(node.detail.toString(), node.type)
        : node;
  }

  private List<Value> arguments(ExecutableElement target, List<? extends ExpressionTree> trees) {
    if (target.isVarArgs()) {
      throw new KernelException("a kernel cannot call a method with a variable argument count");
    }
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      arguments.add(method.value(trees.get(i), target.getParameters().get(i).asType()));
    }
    return arguments;
  }

  private ExecutableElement override(TypeElement type, ExecutableElement target) {
    for (var other : ElementFilter.methodsIn(method.sources.elements.getAllMembers(type))) {
      if (method.sources.elements.overrides(other, target, type)) {
        return override(type, other);
      }
    }
    return target;
  }

  Value inline(ExecutableElement target, @Nullable Aggregate self, List<Value> arguments) {
    var source = method.sources.declaration(target).map(path -> (MethodTree) path.getLeaf());
    if (source.isEmpty() || source.get().getBody() == null) {
      Map<Object, Value> components = self == null ? Map.of() : self.components;
      for (var component : components.entrySet()) {
        if ((component.getKey() + "()").equals(target.toString())) {
          return component.getValue();
        }
      }
      throw new KernelException("a kernel cannot call " + target + ", which has no source");
    }
    Translator inner = method.enter(target, self);
    for (int i = 0; i < arguments.size(); i++) {
      VariableElement parameter = target.getParameters().get(i);
      inner.locals.put(parameter, method.memory.create(parameter.toString(), arguments.get(i)));
    }
    Statements statements = new Statements(inner, target.getReturnType());
    statements.execute(source.get().getBody());
    boolean ofRecord = Sources.owner(target).getKind() == ElementKind.RECORD;
    if (self != null
        && ofRecord
        && target.getKind() == ElementKind.CONSTRUCTOR
        && !source.get().getBody().toString().contains("this")) {
      assignComponents(inner, self);
    }
    inner.locals.values().forEach(method.memory::forget);
    return statements.result();
  }

  /** A record's constructor may leave it to the compiler to copy the parameters to the fields. */
  private void assignComponents(Translator constructor, Aggregate self) {
    self.parts.forEach(
        (field, part) ->
            constructor.locals.forEach(
                (parameter, cell) -> {
                  if (parameter.toString().equals(field.toString())) {
                    method.memory.set(part, method.memory.get(cell));
                  }
                }));
  }

  Aggregate construct(NewClassTree creation) {
    ExecutableElement constructor = (ExecutableElement) method.symbol(creation);
    TypeElement type = Sources.owner(constructor);
    if (creation.getClassBody() != null || method.sources.declaration(type).isEmpty()) {
      throw new KernelException("a kernel cannot make a " + type);
    }
    Aggregate object = new Aggregate(type);
    initialize(object, constructor, arguments(constructor, creation.getArguments()));
    if (type.getKind() == ElementKind.RECORD) {
      object.parts.forEach((field, cell) -> object.components.put(field, method.memory.get(cell)));
      object.parts.values().forEach(method.memory::forget);
    }
    return object;
  }

  /** Makes an object by its constructor without parameters. */
  Aggregate constructPlain(TypeElement type) {
    Aggregate object = new Aggregate(type);
    for (var constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty()) {
        initialize(object, constructor, List.of());
        return object;
      }
    }
    throw new KernelException(type + " needs a constructor without parameters");
  }

  private void initialize(Aggregate object, ExecutableElement constructor, List<Value> arguments) {
    if (method.sources.declaration(Sources.owner(constructor)).isPresent()) {
      inline(constructor, object, arguments);
    }
  }

  /** Gives the object under construction the fields that one class declares. */
  void initializeFields(Element type) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (!field.getModifiers().contains(Modifier.STATIC)) {
        Variables.Cell cell = method.memory.create(field.toString());
        cell.isFinal = field.getModifiers().contains(Modifier.FINAL);
        method.self().parts.put(field, cell);
        Tree initializer =
            method
                .sources
                .declaration(field)
                .map(path -> ((VariableTree) path.getLeaf()).getInitializer())
                .orElse(null);
        method.memory.set(
            cell,
            initializer == null ? zero(field.asType()) : method.value(initializer, field.asType()));
      }
    }
  }

  Aggregate newArray(NewArrayTree creation) {
    ArrayType type = (ArrayType) method.type(creation);
    if (creation.getInitializers() == null) {
      return zeros(type, creation.getDimensions().stream().map(method::node).toList());
    }
    Aggregate array = new Aggregate(null);
    for (Tree element : creation.getInitializers()) {
      Value value = method.value(element, type.getComponentType());
      array.parts.put(array.parts.size(), method.memory.create("", value));
    }
    return array;
  }

  private Aggregate zeros(ArrayType type, List<Node> lengths) {
    if (!lengths.get(0).isConstant()) {
      throw new KernelException("the length of a local array must be a constant");
    }
    Aggregate array = new Aggregate(null);
    for (int i = 0; i < (Integer) lengths.get(0).detail; i++) {
      TypeMirror inner = type.getComponentType();
      Value element =
          lengths.size() == 1
              ? zero(inner)
              : zeros((ArrayType) inner, lengths.subList(1, lengths.size()));
      array.parts.put(i, method.memory.create("", element));
    }
    return array;
  }

  private static Node zero(TypeMirror mirror) {
    Type type = Type.of(mirror);
    return type == Type.OBJECT ? NOTHING : Node.zero(type);
  }
}
