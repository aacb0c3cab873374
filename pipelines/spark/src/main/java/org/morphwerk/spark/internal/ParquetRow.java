package org.morphwerk.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.pipelines.support.FieldWriter;
import org.morphwerk.pipelines.support.SentenceFields;

/**
 * Builds a sentence's row of the {@link SentenceSchema}. A Parquet type cannot contain itself, so a
 * tree becomes a list in which each node comes before its children and has the index of its parent.
 */
final class ParquetRow implements FieldWriter {
  /** The fields in which the nodes of trees have their children. */
  private static final Set<String> CHILDREN = Set.of("phrases", "children");

  private Cursor at = new Cursor(new SimpleGroup(SentenceSchema.SENTENCE), null, 0);

  /** The group that is being filled, and the list that has it at an index, if one does. */
  private record Cursor(Group group, @Nullable Group list, int index) {}

  private ParquetRow() {}

  static Group of(Document document, Sentence sentence) throws IOException {
    ParquetRow row = new ParquetRow();
    row.fill(row.at, new SentenceFields(row, document, sentence), SentenceFields::write);
    return row.at.group;
  }

  @Override
  public void string(String name, String value) {
    at.group.add(name, value);
  }

  @Override
  public void integer(String name, long value) {
    if (at.group.getType().getType(name).asPrimitiveType().getPrimitiveTypeName()
        == PrimitiveTypeName.INT32) {
      at.group.add(name, (int) value);
    } else {
      at.group.add(name, value);
    }
  }

  @Override
  public void decimal(String name, double value) {
    at.group.add(name, value);
  }

  @Override
  public void flag(String name, boolean value) {
    at.group.add(name, value);
  }

  @Override
  public void strings(String name, List<String> values) {
    Group list = at.group.addGroup(name);
    values.forEach(value -> list.addGroup(0).add(0, value));
  }

  @Override
  public <T> void object(String name, T item, OutputFile.Content<T> fields) throws IOException {
    if (at.group.getType().getType(name).isRepetition(Type.Repetition.REQUIRED)) {
      // The root of a tree, which is a list.
      objects(name, List.of(item), fields);
    } else {
      fill(new Cursor(at.group.addGroup(name), null, 0), item, fields);
    }
  }

  @Override
  public <T> void objects(String name, List<T> items, OutputFile.Content<T> fields)
      throws IOException {
    boolean children = at.list != null && CHILDREN.contains(name);
    Group list = children ? requireNonNull(at.list) : at.group.addGroup(name);
    for (T item : items) {
      int index = list.getFieldRepetitionCount(0);
      Group element = list.addGroup(0).addGroup(0);
      if (children) {
        element.add(SentenceSchema.PARENT, at.index);
      }
      fill(new Cursor(element, list, index), item, fields);
    }
  }

  private <T> void fill(Cursor inner, T item, OutputFile.Content<T> fields) throws IOException {
    Cursor outer = at;
    at = inner;
    fields.writeTo(item);
    at = outer;
    // A flag that was left out is false, and a list is empty.
    GroupType type = inner.group.getType();
    for (int i = 0; i < type.getFieldCount(); i++) {
      if (type.getType(i).isRepetition(Type.Repetition.REQUIRED)
          && inner.group.getFieldRepetitionCount(i) == 0) {
        if (type.getType(i).isPrimitive()) {
          inner.group.add(i, false);
        } else {
          inner.group.addGroup(i);
        }
      }
    }
  }
}
