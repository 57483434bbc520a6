package io.refmath.generator.emit.syntax;

import io.refmath.generator.ir.Kernel;

/**
 * The index arithmetic of a loop over elements that lie one after another. Java 17 keeps the range check of {@code a[3 *
 * i]} inside the loop, so where it can the index counts numbers, and not elements.
 *
 * @param reads the numbers in an element of the source
 * @param writes the numbers in an element of the destination
 * @param index the loop's variable
 */
public record Strides(int reads, int writes, String index) {
    /** For a loop over the parts of an interleaved batch. */
    public static Strides of(Kernel.Batch batch, String index) {
        return new Strides(batch.loops().inputsOfPart(), batch.outputsOfPart().size(), index);
    }

    /** The head of a loop over the elements from one up to {@code parts × count}. */
    public String header(String from, int parts, String count) {
        int step = step();
        return "for (int %1$s = %2$s; %1$s < %3$s; %1$s%4$s)"
                .formatted(index, times(step, from), times(step * parts, count), step == 1 ? "++" : " += " + step);
    }

    /** The index in the source of a number of the current element. */
    public String read(int number) {
        return plus(times(reads / step(), index), number);
    }

    /** The index in the destination of a number of the current element. */
    public String write(int number) {
        return plus(times(writes / step(), index), number);
    }

    private int step() {
        return reads == writes ? reads : 1;
    }

    /** Code for a multiple of a variable. */
    public static String times(int factor, String code) {
        return factor == 1 || code.equals("0") ? code : factor + " * " + code;
    }

    private static String plus(String code, int term) {
        return term == 0 ? code : code + " + " + term;
    }
}
