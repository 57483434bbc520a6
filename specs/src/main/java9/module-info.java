/** The annotations. The module is open so that the generator can read the bundled pages. */
open module io.refmath.specs {
    exports io.refmath.annotation;
}
