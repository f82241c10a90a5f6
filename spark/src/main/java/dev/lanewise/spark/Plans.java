package dev.lanewise.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.unsafe.types.UTF8String;
import scala.Option;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Builds Catalyst's trees from Java. */
final class Plans {
  private Plans() {}

  static <T> Seq<T> seq(List<? extends T> list) {
    return CollectionConverters.asScala(new ArrayList<T>(list)).toList();
  }

  static <T> List<T> list(scala.collection.Seq<T> seq) {
    return CollectionConverters.asJava(seq);
  }

  static Alias alias(Expression value) {
    return new Alias(
        value,
        "lanewise",
        NamedExpression.newExprId(),
        seq(List.of()),
        Option.empty(),
        seq(List.of()));
  }

  /** Gives a value the name, identity and metadata of a column. */
  static Alias alias(Expression value, Attribute column) {
    return new Alias(
        value,
        column.name(),
        column.exprId(),
        column.qualifier(),
        Option.apply(column.metadata()),
        seq(List.of()));
  }

  static Attribute attribute(DataType type) {
    return new AttributeReference(
        "lanewise", type, false, Metadata.empty(), NamedExpression.newExprId(), seq(List.of()));
  }

  static Expression struct(List<? extends Expression> fields) {
    List<Expression> namesAndValues = new ArrayList<>();
    for (Expression field : fields) {
      namesAndValues.add(
          new Literal(
              UTF8String.fromString("_" + namesAndValues.size() / 2), DataTypes.StringType));
      namesAndValues.add(field);
    }
    return new CreateNamedStruct(seq(namesAndValues));
  }

  static Expression field(Expression struct, int ordinal) {
    return new GetStructField(struct, ordinal, Option.empty());
  }

  /** Replaces each occurrence of an expression within another. */
  static Expression replace(Expression within, Expression old, Expression replacement) {
    return within.semanticEquals(old)
        ? replacement
        : within.mapChildren(child -> replace(child, old, replacement));
  }

  /** Returns the operands of a chain of ANDs. */
  static Stream<Expression> conjuncts(Expression condition) {
    return condition instanceof And and
        ? Stream.concat(conjuncts(and.left()), conjuncts(and.right()))
        : Stream.of(condition);
  }

  static LogicalPlan filter(List<Expression> conjuncts, LogicalPlan child) {
    return conjuncts.stream()
        .reduce(And::new)
        .<LogicalPlan>map(all -> new Filter(all, child))
        .orElse(child);
  }
}
