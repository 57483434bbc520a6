<?xml version="1.0" encoding="UTF-8"?>
<refentry xmlns="http://docbook.org/ns/docbook" xmlns:mml="http://www.w3.org/1998/Math/MathML"
          version="5.0" xml:id="gluPerspective">
  <refmeta>
    <refentrytitle>gluPerspective</refentrytitle>
    <manvolnum>3</manvolnum>
  </refmeta>
  <refnamediv>
    <refname>gluPerspective</refname>
    <refpurpose>project in perspective, given a field of view</refpurpose>
  </refnamediv>
  <refsynopsisdiv>
    <title>C Specification</title>
    <funcsynopsis>
      <funcprototype>
        <funcdef>void <function>gluPerspective</function></funcdef>
        <paramdef>GLdouble <parameter>fovy</parameter></paramdef>
        <paramdef>GLdouble <parameter>aspect</parameter></paramdef>
        <paramdef>GLdouble <parameter>zNear</parameter></paramdef>
        <paramdef>GLdouble <parameter>zFar</parameter></paramdef>
      </funcprototype>
    </funcsynopsis>
  </refsynopsisdiv>
  <refsect1 xml:id="parameters">
    <title>Parameters</title>
    <variablelist>
      <varlistentry>
        <term><parameter>fovy</parameter></term>
        <listitem><para>The angle between the bottom and the top of the view, in degrees.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>aspect</parameter></term>
        <listitem><para>The width of the view divided by its height.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>zNear</parameter></term>
        <listitem><para>How far the near plane is in front of the eye. Positive.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>zFar</parameter></term>
        <listitem><para>How far the far plane is in front of the eye. Positive. May be infinite.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
  <refsect1 xml:id="description">
    <title>Description</title>
    <para>
      The perspective matrix takes right-handed eye coordinates to clip coordinates. The visible volume is a pyramid
      around the negative z axis, cut off by a near and a far plane. After the division by w it fills the cube from −1
      to 1, with the near plane at depth −1.
    </para>
    <informalequation><mml:math>
      <mml:mi>f</mml:mi><mml:mo>=</mml:mo><mml:mi>cot</mml:mi><mml:mo>&#x2061;</mml:mo>
      <mml:mfenced><mml:mfrac><mml:mi>fovy</mml:mi><mml:mn>2</mml:mn></mml:mfrac></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mfenced>
        <mml:mtable>
          <mml:mtr>
            <mml:mtd><mml:mfrac><mml:mi>f</mml:mi><mml:mi>aspect</mml:mi></mml:mfrac></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mi>f</mml:mi></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd>
              <mml:mfrac>
                <mml:mrow><mml:mi>zFar</mml:mi><mml:mo>+</mml:mo><mml:mi>zNear</mml:mi></mml:mrow>
                <mml:mrow><mml:mi>zNear</mml:mi><mml:mo>−</mml:mo><mml:mi>zFar</mml:mi></mml:mrow>
              </mml:mfrac>
            </mml:mtd>
            <mml:mtd>
              <mml:mfrac>
                <mml:mrow>
                  <mml:mn>2</mml:mn><mml:mo>&#x2062;</mml:mo><mml:mi>zFar</mml:mi><mml:mo>&#x2062;</mml:mo>
                  <mml:mi>zNear</mml:mi>
                </mml:mrow>
                <mml:mrow><mml:mi>zNear</mml:mi><mml:mo>−</mml:mo><mml:mi>zFar</mml:mi></mml:mrow>
              </mml:mfrac>
            </mml:mtd>
          </mml:mtr>
          <mml:mtr>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>−1</mml:mn></mml:mtd>
            <mml:mtd><mml:mn>0</mml:mn></mml:mtd>
          </mml:mtr>
        </mml:mtable>
      </mml:mfenced>
    </mml:math></informalequation>
  </refsect1>
  <refsect1 xml:id="errors">
    <title>Errors</title>
    <para>
      It is an error if <parameter>zNear</parameter> or <parameter>zFar</parameter> is not positive, or if
      <parameter>zNear</parameter> = <parameter>zFar</parameter>.
    </para>
  </refsect1>
  <refsect1 xml:id="Copyright">
    <title>Copyright</title>
    <para>Copyright 2026 The refmath authors</para>
  </refsect1>
</refentry>
