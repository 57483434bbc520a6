<?xml version="1.0" encoding="UTF-8"?>
<refentry xmlns="http://docbook.org/ns/docbook" version="5.0">
  <refnamediv>
    <refname>planarShadow</refname>
    <refpurpose>flatten a shape into its shadow on a plane</refpurpose>
  </refnamediv>
  <refsynopsisdiv>
    <funcsynopsis>
      <funcprototype>
        <funcdef>void <function>planarShadow</function></funcdef>
        <paramdef>double <parameter>x</parameter></paramdef>
        <paramdef>double <parameter>y</parameter></paramdef>
        <paramdef>double <parameter>z</parameter></paramdef>
        <paramdef>double <parameter>a</parameter></paramdef>
        <paramdef>double <parameter>b</parameter></paramdef>
        <paramdef>double <parameter>c</parameter></paramdef>
        <paramdef>double <parameter>d</parameter></paramdef>
      </funcprototype>
    </funcsynopsis>
  </refsynopsisdiv>
  <refsect1>
    <title>Parameters</title>
    <variablelist>
      <varlistentry>
        <term><parameter>x</parameter></term>
        <term><parameter>y</parameter></term>
        <term><parameter>z</parameter></term>
        <listitem><para>Where the lamp is.</para></listitem>
      </varlistentry>
      <varlistentry>
        <term><parameter>a</parameter></term>
        <term><parameter>b</parameter></term>
        <term><parameter>c</parameter></term>
        <term><parameter>d</parameter></term>
        <listitem><para>The plane, as a normal and a constant term.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
  <refsect1>
    <title>Description</title>
    <para>The matrix moves each point along the ray from the lamp, until it meets the plane.</para>
    <informalequation><math xmlns="http://www.w3.org/1998/Math/MathML">
      <mi>S</mi><mo>=</mo><mi>h</mi><mi>I</mi><mo>−</mo><mi>L</mi><msup><mi>P</mi><mi>T</mi></msup>
    </math></informalequation>
    <para>where <emphasis>I</emphasis> is the identity, and</para>
    <informalequation><math xmlns="http://www.w3.org/1998/Math/MathML">
      <mi>L</mi><mo>=</mo><mfenced><mi>x</mi><mi>y</mi><mi>z</mi><mn>1</mn></mfenced>
    </math></informalequation>
    <informalequation><math xmlns="http://www.w3.org/1998/Math/MathML">
      <mi>P</mi><mo>=</mo><mfenced><mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi></mfenced>
    </math></informalequation>
    <informalequation><math xmlns="http://www.w3.org/1998/Math/MathML">
      <mi>h</mi><mo>=</mo><mi>P</mi><mo>·</mo><mi>L</mi>
    </math></informalequation>
  </refsect1>
  <refsect1>
    <title>Errors</title>
    <para>
      It is an error if
      <inlineequation><math xmlns="http://www.w3.org/1998/Math/MathML">
        <mi>h</mi><mo>=</mo><mn>0</mn>
      </math></inlineequation>.
    </para>
  </refsect1>
</refentry>
