package org.morphwerk.fst;

import java.util.function.IntUnaryOperator;

/**
 * A partition of the numbers below a size, whose blocks are split by marking some of their members.
 */
final class RefinablePartition {
  /** The members, block by block; a block's marked ones come first. */
  private final int[] members;

  private final int[] places;
  private final int[] blocks;
  private final int[] starts;
  private final int[] ends;
  private final int[] marked;
  private final IntList touched = new IntList();
  private int size;

  /** Starts with a block for each key that occurs. Keys are small and not negative. */
  RefinablePartition(int count, IntUnaryOperator key) {
    members = new int[count];
    places = new int[count];
    blocks = new int[count];
    starts = new int[count];
    ends = new int[count];
    marked = new int[count];
    IntList blockOfKey = new IntList();
    for (int member = 0; member < count; member++) {
      int own = key.applyAsInt(member);
      while (blockOfKey.size() <= own) {
        blockOfKey.add(-1);
      }
      if (blockOfKey.get(own) < 0) {
        blockOfKey.set(own, size++);
      }
      blocks[member] = blockOfKey.get(own);
      ends[blocks[member]]++;
    }
    for (int block = 0, next = 0; block < size; block++) {
      starts[block] = next;
      next += ends[block];
      ends[block] = starts[block];
    }
    for (int member = 0; member < count; member++) {
      places[member] = ends[blocks[member]]++;
      members[places[member]] = member;
    }
  }

  int size() {
    return size;
  }

  int blockOf(int member) {
    return blocks[member];
  }

  int start(int block) {
    return starts[block];
  }

  int end(int block) {
    return ends[block];
  }

  int member(int place) {
    return members[place];
  }

  /** Marks a member that is not yet marked. */
  void mark(int member) {
    int block = blocks[member];
    if (ends[block] - starts[block] == 1) {
      return;
    }
    int free = starts[block] + marked[block];
    int other = members[free];
    members[places[member]] = other;
    places[other] = places[member];
    members[free] = member;
    places[member] = free;
    if (marked[block]++ == 0) {
      touched.add(block);
    }
  }

  /**
   * Separates the marked members from the others. The smaller part of a block gets the new number.
   */
  void split() {
    while (touched.size() > 0) {
      int block = touched.pop();
      int middle = starts[block] + marked[block];
      marked[block] = 0;
      if (middle == ends[block]) {
        continue;
      }
      boolean front = middle - starts[block] <= ends[block] - middle;
      starts[size] = front ? starts[block] : middle;
      ends[size] = front ? middle : ends[block];
      starts[block] = front ? middle : starts[block];
      ends[block] = front ? ends[block] : middle;
      for (int place = starts[size]; place < ends[size]; place++) {
        blocks[members[place]] = size;
      }
      size++;
    }
  }
}
