<?xml version="1.0" encoding="UTF-8"?>
<refentry xmlns="http://docbook.org/ns/docbook" xmlns:mml="http://www.w3.org/1998/Math/MathML"
          version="5.0" xml:id="pointTransform">
  <refmeta>
    <refentrytitle>pointTransform</refentrytitle>
    <manvolnum>3</manvolnum>
  </refmeta>
  <refnamediv>
    <refname>pointTransform</refname>
    <refpurpose>apply a matrix to a point and divide by w</refpurpose>
  </refnamediv>
  <refsynopsisdiv>
    <title>C Specification</title>
    <funcsynopsis>
      <funcprototype>
        <funcdef>void <function>pointTransform</function></funcdef>
        <paramdef>const GLdouble *<parameter>m</parameter></paramdef>
        <paramdef>GLdouble <parameter>x</parameter></paramdef>
        <paramdef>GLdouble <parameter>y</parameter></paramdef>
        <paramdef>GLdouble <parameter>z</parameter></paramdef>
        <paramdef>GLdouble *<parameter>outX</parameter></paramdef>
        <paramdef>GLdouble *<parameter>outY</parameter></paramdef>
        <paramdef>GLdouble *<parameter>outZ</parameter></paramdef>
      </funcprototype>
    </funcsynopsis>
  </refsynopsisdiv>
  <refsect1 xml:id="parameters">
    <title>Parameters</title>
    <variablelist>
      <varlistentry>
        <term><parameter>m</parameter></term>
        <listitem><para>A 4×4 matrix in column-major order.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>x</parameter></term>
        <term><parameter>y</parameter></term>
        <term><parameter>z</parameter></term>
        <listitem><para>The point.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>outX</parameter></term>
        <term><parameter>outY</parameter></term>
        <term><parameter>outZ</parameter></term>
        <listitem><para>The transformed point.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
  <refsect1 xml:id="description">
    <title>Description</title>
    <para>
      The point is given a w of 1, multiplied by the matrix, and divided by the w that results. That suits projections
      as well as affine matrices. There is no answer when the resulting w is 0.
    </para>
    <informalequation><mml:math>
      <mml:mi>p</mml:mi><mml:mo>=</mml:mo><mml:mi>m</mml:mi><mml:mo>×</mml:mo>
      <mml:mfenced><mml:mi>x</mml:mi><mml:mi>y</mml:mi><mml:mi>z</mml:mi><mml:mn>1</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>w</mml:mi><mml:mo>=</mml:mo>
      <mml:mrow><mml:mi>p</mml:mi><mml:mfenced open="[" close="]"><mml:mn>3</mml:mn></mml:mfenced></mml:mrow>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>outX</mml:mi><mml:mo>=</mml:mo>
      <mml:mfrac>
        <mml:mrow><mml:mi>p</mml:mi><mml:mfenced open="[" close="]"><mml:mn>0</mml:mn></mml:mfenced></mml:mrow>
        <mml:mi>w</mml:mi>
      </mml:mfrac>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>outY</mml:mi><mml:mo>=</mml:mo>
      <mml:mfrac>
        <mml:mrow><mml:mi>p</mml:mi><mml:mfenced open="[" close="]"><mml:mn>1</mml:mn></mml:mfenced></mml:mrow>
        <mml:mi>w</mml:mi>
      </mml:mfrac>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>outZ</mml:mi><mml:mo>=</mml:mo>
      <mml:mfrac>
        <mml:mrow><mml:mi>p</mml:mi><mml:mfenced open="[" close="]"><mml:mn>2</mml:mn></mml:mfenced></mml:mrow>
        <mml:mi>w</mml:mi>
      </mml:mfrac>
    </mml:math></informalequation>
  </refsect1>
  <refsect1 xml:id="Copyright">
    <title>Copyright</title>
    <para>Copyright 2026 The refmath authors</para>
  </refsect1>
</refentry>
