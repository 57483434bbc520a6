package com.example

import io.refmath.annotation.*

@Bindings(name = "Lost")
@Bind(page = ["glScale"])
interface Lost
