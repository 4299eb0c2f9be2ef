package org.detlab.formula;

import java.util.Arrays;
import java.util.List;
import org.detlab.api.formula.RowFormula;
import org.detlab.api.table.Chunk;

/** A formula as a tree of loops, which runs over a chunk block by block. */
record CompiledFormula(
        Term term, @Override List<String> columns, @Override boolean isTest) implements RowFormula {
    @Override
    public double[] values(Chunk rows) {
        double[] all = new double[rows.size()];
        for (var block = new Block(rows, columns); block.next(); ) {
            double[] values = block.values(term);
            System.arraycopy(values, 0, all, block.first, block.size);
            block.release(values);
        }
        return all;
    }

    @Override
    public int[] passing(Chunk rows) {
        int[] passing = new int[rows.size()];
        int count = 0;
        for (var block = new Block(rows, columns); block.next(); ) {
            double[] values = block.values(term);
            for (int i = 0; i < block.size; i++) {
                // Always stored and seldom kept: a branch on a cut would be mispredicted.
                passing[count] = block.first + i;
                count += Operator.truth(values[i]);
            }
            block.release(values);
        }
        return count == passing.length ? passing : Arrays.copyOf(passing, count);
    }
}
