package dev.lanewise.generator;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;

/** Evaluates expressions, in Java's order. */
record Expressions(Translator method) {
  Value evaluate(Tree tree) {
    if (tree instanceof LiteralTree literal) {
      return Node.constant(literal.getValue());
    } else if (tree instanceof ParenthesizedTree inner) {
      return method.value(inner.getExpression());
    } else if (tree instanceof IdentifierTree
        || tree instanceof MemberSelectTree
        || tree instanceof ArrayAccessTree) {
      return Place.of(method, tree).read().get();
    } else if (tree instanceof TypeCastTree cast) {
      return method.value(cast.getExpression(), method.type(cast));
    } else if (tree instanceof UnaryTree unary) {
      return unary(unary);
    } else if (tree instanceof BinaryTree binary) {
      return binary(binary);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return choose(choice);
    } else if (tree instanceof AssignmentTree assignment) {
      Place place = Place.of(method, assignment.getVariable());
      return place.set(method.value(assignment.getExpression(), method.type(tree)));
    } else if (tree instanceof CompoundAssignmentTree update) {
      Place place = Place.of(method, update.getVariable());
      Node old = Translator.node(place.read().get());
      Node next = method.code.apply(op(tree), old, method.node(update.getExpression()));
      return place.set(method.code.cast(next, old.type));
    } else if (tree instanceof MethodInvocationTree call) {
      return new Calls(method).call(call);
    } else if (tree instanceof NewClassTree creation) {
      return new Calls(method).construct(creation);
    } else if (tree instanceof NewArrayTree creation) {
      return new Calls(method).newArray(creation);
    }
    throw new KernelException("a kernel cannot have an expression of the kind " + tree.getKind());
  }

  private Node unary(UnaryTree tree) {
    Tree operand = tree.getExpression();
    return switch (tree.getKind()) {
      case UNARY_PLUS -> method.node(operand);
      case UNARY_MINUS -> method.code.apply(Op.NEGATE, method.node(operand));
      case LOGICAL_COMPLEMENT -> method.code.apply(Op.NOT, method.node(operand));
      case BITWISE_COMPLEMENT -> method.code.apply(Op.XOR, method.node(operand), Node.constant(-1));
      default -> {
        Place place = Place.of(method, operand);
        Node old = Translator.node(place.read().get());
        Node next = method.code.apply(op(tree), old, Node.constant(1));
        place.set(next);
        yield tree.getKind().name().startsWith("PREFIX") ? next : old;
      }
    };
  }

  private Node binary(BinaryTree tree) {
    Node left = method.node(tree.getLeftOperand());
    boolean and = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
    if (!and && tree.getKind() != Tree.Kind.CONDITIONAL_OR) {
      return method.code.apply(op(tree), left, method.node(tree.getRightOperand()));
    } else if (left.isConstant()) {
      return left.is(and) ? method.node(tree.getRightOperand()) : left;
    }
    return method.code.apply(op(tree), left, Translator.node(pure(tree.getRightOperand())));
  }

  private Value choose(ConditionalExpressionTree tree) {
    Node condition = method.node(tree.getCondition());
    if (condition.isConstant()) {
      Tree chosen = condition.is(true) ? tree.getTrueExpression() : tree.getFalseExpression();
      return method.value(chosen, method.type(tree));
    }
    return select(condition, pure(tree.getTrueExpression()), pure(tree.getFalseExpression()));
  }

  /** A record cannot change, so a copy with the chosen components serves for the chosen record. */
  private Value select(Node condition, Value ifTrue, Value ifFalse) {
    if (ifTrue instanceof Aggregate a
        && ifFalse instanceof Aggregate b
        && !a.components.isEmpty()) {
      Aggregate chosen = new Aggregate(a.type);
      a.components.forEach(
          (key, part) ->
              chosen.components.put(
                  key, select(condition, part, b.components.getOrDefault(key, b))));
      return chosen;
    } else if (ifTrue.isSame(ifFalse)) {
      return ifTrue;
    }
    return method.code.select(condition, Translator.node(ifTrue), Translator.node(ifFalse));
  }

  /** Evaluates what scalar code may skip but lanes cannot, so it must change nothing. */
  private Value pure(Tree tree) {
    int effects = method.code.effects();
    Value value = method.memory.withoutAssigning(() -> method.value(tree));
    if (method.code.effects() != effects) {
      throw new KernelException("lanes evaluate both sides of a choice, so neither may store");
    }
    return value;
  }

  private static Op op(Tree tree) {
    return switch (tree.getKind()) {
      case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Op.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Op.SUBTRACT;
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> Op.MULTIPLY;
      case DIVIDE, DIVIDE_ASSIGNMENT -> Op.DIVIDE;
      case REMAINDER, REMAINDER_ASSIGNMENT -> Op.REMAINDER;
      case AND, AND_ASSIGNMENT, CONDITIONAL_AND -> Op.AND;
      case OR, OR_ASSIGNMENT, CONDITIONAL_OR -> Op.OR;
      case XOR, XOR_ASSIGNMENT -> Op.XOR;
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Op.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_RIGHT_UNSIGNED;
      case LESS_THAN -> Op.LESS;
      case LESS_THAN_EQUAL -> Op.AT_MOST;
      case GREATER_THAN -> Op.GREATER;
      case GREATER_THAN_EQUAL -> Op.AT_LEAST;
      case EQUAL_TO -> Op.EQUAL;
      case NOT_EQUAL_TO -> Op.UNEQUAL;
      default -> throw new KernelException("a kernel cannot use the operator " + tree.getKind());
    };
  }
}
