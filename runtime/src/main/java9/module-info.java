/** The generated transforms. */
module io.refmath.runtime {
    exports io.refmath.runtime;
}
