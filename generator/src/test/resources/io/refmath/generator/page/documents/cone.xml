<?xml version="1.0" encoding="UTF-8"?>
<!-- Copyright 2020 Example Works, Inc. -->
<chapter xmlns="http://docbook.org/ns/docbook">
  <info><title>geoCone</title></info>
  <para>Measure a cone.</para>
  <funcsynopsis><funcprototype><funcdef>double <function>geoCone</function></funcdef>
    <paramdef>double <parameter>r</parameter></paramdef><paramdef>double <parameter>theta</parameter></paramdef>
  </funcprototype></funcsynopsis>
  <section><title>Parameters</title>
    <variablelist>
      <varlistentry><term>r</term><listitem><para>The radius of the base.</para></listitem></varlistentry>
      <varlistentry><term>theta</term><listitem><para>The half angle, in degrees.</para></listitem></varlistentry>
    </variablelist>
  </section>
  <section xml:id="description"><title>Description</title>
    <para>The base – a disc – costs $5 or $6. The volume is</para>
    <equation><title>Volume</title><alt role="tex">V = \frac{B h}{3}</alt><graphic fileref="volume.png"/></equation>
    <para>where $B = \pi r^2$ and <inlineequation><mathphrase>h = r / \tan\theta</mathphrase></inlineequation>.</para>
    <section><title>Errors</title>
      <para>It is an error if <literal>r</literal> is <emphasis>negative</emphasis>.</para>
    </section>
  </section>
</chapter>
