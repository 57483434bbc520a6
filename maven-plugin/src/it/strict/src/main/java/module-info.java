module com.example {
    requires static io.refmath.specs;
}
