package dev.lanewise.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.sql.ExperimentalMethods;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.CreateArray;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.LambdaFunction;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.TryEval;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Generate;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.MapPartitions;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Moves each call of a {@link MatrixFunction} into a step of its own, which solves whole chunks of
 * rows. It runs after Spark has pushed filters down and pruned columns, and builds the step from
 * Spark's own operators, so it needs no planner strategy.
 */
final class BatchingRule extends Rule<LogicalPlan> {
  static final BatchingRule INSTANCE = new BatchingRule();

  private BatchingRule() {}

  /** Adds the rule to a session, whether or not that has the extensions. */
  static synchronized void install(SparkSession session) {
    ExperimentalMethods methods = session.experimental();
    List<Rule<LogicalPlan>> rules = new ArrayList<>(Plans.list(methods.extraOptimizations()));
    if (!rules.contains(INSTANCE)) {
      rules.add(INSTANCE);
      methods.extraOptimizations_$eq(Plans.seq(rules));
    }
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    // Reading ahead would give a row the name of a later row's file.
    boolean batches =
        uses(plan, e -> MatrixFunction.of(e) != null)
            && !uses(plan, e -> e.prettyName().startsWith("input_file_"));
    return batches ? rewrite(plan) : plan;
  }

  private static boolean uses(LogicalPlan plan, Predicate<Expression> test) {
    return plan.exists(node -> node.expressions().exists(root -> root.exists(test::test)));
  }

  private static LogicalPlan rewrite(LogicalPlan plan) {
    LogicalPlan changed = extractOne(plan);
    return changed == null ? plan.mapChildren(BatchingRule::rewrite) : rewrite(changed);
  }

  /** Returns an operator with one call moved below it, or null if it has none that can be. */
  private static @Nullable LogicalPlan extractOne(LogicalPlan plan) {
    if (plan instanceof Filter filter && findCall(filter) != null) {
      return new Project(Plans.seq(Plans.list(filter.output())), filter);
    }
    if (plan instanceof Generate g && !g.unrequiredChildIndex().isEmpty() && findCall(g) != null) {
      // Those are positions among the child's columns, which are about to change.
      Generate whole =
          new Generate(
              g.generator(),
              Plans.seq(List.of()),
              g.outer(),
              g.qualifier(),
              g.generatorOutput(),
              g.child());
      return new Project(Plans.seq(Plans.list(g.output())), whole);
    }
    if (!(plan instanceof Project || plan instanceof Aggregate || plan instanceof Generate)) {
      return null;
    }
    LogicalPlan child = plan.children().head();
    LogicalPlan below =
        child instanceof Project p && p.projectList().forall(e -> e instanceof Attribute)
            ? p.child()
            : child;
    Expression inFilter =
        below instanceof Filter && !(plan instanceof Generate) ? findCall(below) : null;
    Expression call = inFilter != null ? inFilter : findCall(plan);
    if (call == null) {
      return null;
    }
    Attribute result = Plans.attribute(call.dataType());
    LogicalPlan top = plan.mapExpressions(e -> replace(plan, e, call, result));
    List<Expression> later = new ArrayList<>();
    if (inFilter != null) {
      // The filter and the operator above it share one solution, and other conditions come first.
      List<Expression> earlier = new ArrayList<>();
      Plans.conjuncts(((Filter) below).condition())
          .forEach(c -> (c.exists(e -> MatrixFunction.of(e) != null) ? later : earlier).add(c));
      later.replaceAll(condition -> Plans.replace(condition, call, result));
      child = Plans.filter(earlier, ((Filter) below).child());
    }
    List<Attribute> carried =
        Plans.list(child.output()).stream()
            .filter(
                a ->
                    plan instanceof Generate
                        || top.references().contains(a)
                        || later.stream().anyMatch(c -> c.references().contains(a)))
            .distinct()
            .toList();
    LogicalPlan solved =
        top.withNewChildren(
            Plans.seq(List.of(Plans.filter(later, step(call, result, carried, child)))));
    return plan instanceof Generate
        ? new Project(Plans.seq(Plans.list(plan.output())), solved)
        : solved;
  }

  /** Outside its aggregate functions, an aggregate may only use what it groups by. */
  private static Expression replace(
      LogicalPlan plan, Expression within, Expression call, Attribute result) {
    return plan instanceof Aggregate && !(within instanceof AggregateExpression)
        ? within.mapChildren(child -> replace(plan, child, call, result))
        : Plans.replace(within, call, result);
  }

  private static @Nullable Expression findCall(LogicalPlan plan) {
    boolean ordered =
        plan instanceof Filter && !plan.expressions().forall(Expression::deterministic);
    Stream<Expression> roots = Plans.list(plan.expressions()).stream();
    if (plan instanceof Aggregate) {
      roots = roots.flatMap(BatchingRule::aggregates);
    } else if (plan instanceof Filter) {
      roots = roots.flatMap(Plans::conjuncts);
    }
    return ordered ? null : roots.flatMap(root -> calls(root, false)).findFirst().orElse(null);
  }

  private static Stream<Expression> aggregates(Expression e) {
    return e instanceof AggregateExpression
        ? Stream.of(e)
        : Plans.list(e.children()).stream().flatMap(BatchingRule::aggregates);
  }

  /**
   * Returns the calls that may be evaluated for every row, before anything else.
   *
   * @param guarded whether Spark might skip the expression, or catch what it throws
   */
  private static Stream<Expression> calls(Expression e, boolean guarded) {
    if (e instanceof LambdaFunction) {
      return Stream.empty();
    }
    if (MatrixFunction.of(e) != null && e.deterministic() && (!guarded || cannotFail(e))) {
      return Stream.of(e);
    }
    boolean guards =
        e instanceof ConditionalExpression
            || e instanceof And
            || e instanceof Or
            || e instanceof TryEval
            || (e instanceof AggregateExpression aggregate && aggregate.filter().isDefined());
    return Plans.list(e.children()).stream().flatMap(child -> calls(child, guarded || guards));
  }

  private static boolean cannotFail(Expression e) {
    boolean plain =
        e instanceof Attribute
            || e instanceof Literal
            || e instanceof GetStructField
            || e instanceof CreateArray
            || e instanceof CreateNamedStruct
            || MatrixFunction.of(e) != null;
    return plain && e.children().forall(BatchingRule::cannotFail);
  }

  /** Returns a plan with the carried columns of another, and the result of a call. */
  private static LogicalPlan step(
      Expression call, Attribute result, List<Attribute> carried, LogicalPlan child) {
    List<NamedExpression> columns = new ArrayList<>(carried);
    List<Expression> fields = new ArrayList<>();
    for (Expression argument : Plans.list(call.children())) {
      Alias column = Plans.alias(argument);
      columns.add(column);
      fields.add(column.toAttribute());
    }
    Expression rest = Plans.struct(carried);
    fields.add(rest);
    Expression in = Plans.struct(fields);
    Attribute out = Plans.attribute(Plans.struct(List.of(result, rest)).dataType());
    LogicalPlan solved =
        new MapPartitions(
            new SolvedRows.Step(Objects.requireNonNull(MatrixFunction.of(call)), carried.size()),
            out,
            new DeserializeToObject(
                in, Plans.attribute(in.dataType()), new Project(Plans.seq(columns), child)));
    List<NamedExpression> outputs = new ArrayList<>();
    for (Attribute column : carried) {
      outputs.add(Plans.alias(Plans.field(Plans.field(out, 1), outputs.size()), column));
    }
    outputs.add(Plans.alias(Plans.field(out, 0), result));
    return new Project(Plans.seq(outputs), solved);
  }
}
