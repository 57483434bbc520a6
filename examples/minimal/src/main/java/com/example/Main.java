package com.example;

import java.util.Arrays;

public class Main {
    public static void main(String[] args) {
        float[] matrix = Camera.perspective(new float[16], 90, 1, 1, 3);
        Camera.mulLookAt(matrix, 0, 0, 5, 0, 0, 0, 0, 1, 0);
        System.out.println(Arrays.toString(matrix));
    }
}
