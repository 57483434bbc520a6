package com.example.core;

public interface Pages {
    String SCALE = "glScale";
}
