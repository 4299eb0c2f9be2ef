package org.detlab.tables;

/** A text whose separator and first row of data are known. */
interface RowSource {
    /** Opens the text at its first row of data. */
    Records rows();
}
