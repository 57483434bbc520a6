package com.example.retired;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

@Bindings(name = "Gone")
@Bind(page = "noSuchPage")
interface Retired {}
