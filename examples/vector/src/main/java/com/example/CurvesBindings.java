package com.example;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;
import io.refmath.annotation.NoAnswer;

@Bindings(name = "Curves")
@Bind(page = "bezier", batch = "t", noAnswer = NoAnswer.UNCHECKED, vector = true)
interface CurvesBindings {}
