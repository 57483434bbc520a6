<?xml version="1.0" encoding="UTF-8"?>
<refentry xmlns="http://docbook.org/ns/docbook" xmlns:mml="http://www.w3.org/1998/Math/MathML"
          version="5.0" xml:id="glRotate">
  <refmeta>
    <refentrytitle>glRotate</refentrytitle>
    <manvolnum>3</manvolnum>
  </refmeta>
  <refnamediv>
    <refname>glRotate</refname>
    <refpurpose>turn about an axis through the origin</refpurpose>
  </refnamediv>
  <refsynopsisdiv>
    <title>C Specification</title>
    <funcsynopsis>
      <funcprototype>
        <funcdef>void <function>glRotated</function></funcdef>
        <paramdef>GLdouble <parameter>angle</parameter></paramdef>
        <paramdef>GLdouble <parameter>x</parameter></paramdef>
        <paramdef>GLdouble <parameter>y</parameter></paramdef>
        <paramdef>GLdouble <parameter>z</parameter></paramdef>
      </funcprototype>
      <funcprototype>
        <funcdef>void <function>glRotatef</function></funcdef>
        <paramdef>GLfloat <parameter>angle</parameter></paramdef>
        <paramdef>GLfloat <parameter>x</parameter></paramdef>
        <paramdef>GLfloat <parameter>y</parameter></paramdef>
        <paramdef>GLfloat <parameter>z</parameter></paramdef>
      </funcprototype>
    </funcsynopsis>
  </refsynopsisdiv>
  <refsect1 xml:id="parameters">
    <title>Parameters</title>
    <variablelist>
      <varlistentry>
        <term><parameter>angle</parameter></term>
        <listitem><para>How far to turn, in degrees.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>x</parameter></term>
        <term><parameter>y</parameter></term>
        <term><parameter>z</parameter></term>
        <listitem><para>The direction of the axis, of any length. A turn by zero needs no axis.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
  <refsect1 xml:id="description">
    <title>Description</title>
    <para>
      The rotation matrix turns counterclockwise for someone at whom the axis points: a quarter turn about the z axis
      takes the x axis to the y axis.
    </para>
    <informalequation><mml:math>
      <mml:mi>c</mml:mi><mml:mo>=</mml:mo><mml:mi>cos</mml:mi><mml:mo>&#x2061;</mml:mo>
      <mml:mfenced><mml:mi>angle</mml:mi></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>s</mml:mi><mml:mo>=</mml:mo><mml:mi>sin</mml:mi><mml:mo>&#x2061;</mml:mo>
      <mml:mfenced><mml:mi>angle</mml:mi></mml:mfenced>
    </mml:math></informalequation>
    <para>The axis is scaled by its length.</para>
    <informalequation><mml:math>
      <mml:mi>n</mml:mi><mml:mo>=</mml:mo>
      <mml:mfenced open="‖" close="‖">
        <mml:mfenced><mml:mi>x</mml:mi><mml:mi>y</mml:mi><mml:mi>z</mml:mi></mml:mfenced>
      </mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>axis</mml:mi><mml:mo>=</mml:mo>
      <mml:mfenced open="{" close="">
        <mml:mtable>
          <mml:mtr>
            <mml:mtd><mml:mfenced><mml:mn>0</mml:mn><mml:mn>0</mml:mn><mml:mn>0</mml:mn></mml:mfenced></mml:mtd>
            <mml:mtd>
              <mml:mtext>if</mml:mtext><mml:mi>n</mml:mi><mml:mo>=</mml:mo><mml:mn>0</mml:mn>
              <mml:mtext>and</mml:mtext><mml:mi>angle</mml:mi><mml:mo>=</mml:mo><mml:mn>0</mml:mn>
            </mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd>
              <mml:mfrac>
                <mml:mfenced><mml:mi>x</mml:mi><mml:mi>y</mml:mi><mml:mi>z</mml:mi></mml:mfenced>
                <mml:mi>n</mml:mi>
              </mml:mfrac>
            </mml:mtd>
            <mml:mtd><mml:mtext>otherwise</mml:mtext></mml:mtd>
          </mml:mtr>
        </mml:mtable>
      </mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>u</mml:mi><mml:mo>=</mml:mo><mml:mi>axis</mml:mi>
      <mml:mfenced open="[" close="]"><mml:mn>0</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>v</mml:mi><mml:mo>=</mml:mo><mml:mi>axis</mml:mi>
      <mml:mfenced open="[" close="]"><mml:mn>1</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>w</mml:mi><mml:mo>=</mml:mo><mml:mi>axis</mml:mi>
      <mml:mfenced open="[" close="]"><mml:mn>2</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <para>The matrix is then</para>
    <informalequation><mml:math>
      <mml:mfenced>
        <mml:mtable>
          <mml:mtr>
            <mml:mtd>
              <mml:msup><mml:mi>u</mml:mi><mml:mn>2</mml:mn></mml:msup><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>c</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>−</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd>
              <mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:msup><mml:mi>v</mml:mi><mml:mn>2</mml:mn></mml:msup><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>c</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>−</mml:mo><mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd>
              <mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>−</mml:mo><mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:mi>v</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>w</mml:mi><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>u</mml:mi><mml:mo>&#x2062;</mml:mo><mml:mi>s</mml:mi>
            </mml:mtd>
            <mml:mtd>
              <mml:msup><mml:mi>w</mml:mi><mml:mn>2</mml:mn></mml:msup><mml:mo>&#x2062;</mml:mo>
              <mml:mfenced><mml:mrow><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>c</mml:mi></mml:mrow></mml:mfenced>
              <mml:mo>+</mml:mo><mml:mi>c</mml:mi>
            </mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>1</mml:mn></mml:mtd>
          </mml:mtr>
        </mml:mtable>
      </mml:mfenced>
    </mml:math></informalequation>
  </refsect1>
  <refsect1 xml:id="Copyright">
    <title>Copyright</title>
    <para>Copyright 2026 The refmath authors</para>
  </refsect1>
</refentry>
