<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE refentry PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "docbookx.dtd">
<refentry id="toScreen">
  <refnamediv><refname>toScreen</refname><refpurpose>map a point of the plane through a homography</refpurpose></refnamediv>
  <refsynopsisdiv><funcsynopsis><funcprototype>
    <funcdef>int <function>toScreen</function></funcdef>
    <paramdef>double <parameter>x</parameter></paramdef>
    <paramdef>double <parameter>y</parameter></paramdef>
    <paramdef>const double *<parameter>map</parameter></paramdef>
    <paramdef>double *<parameter>screenX</parameter></paramdef>
    <paramdef>double *<parameter>screenY</parameter></paramdef>
  </funcprototype></funcsynopsis></refsynopsisdiv>
  <refsect1><title>Parameters</title>
    <variablelist>
      <varlistentry><term><parameter>x</parameter></term><term><parameter>y</parameter></term>
        <listitem><para>The point.</para></listitem></varlistentry>
      <varlistentry><term><parameter>map</parameter></term>
        <listitem><para>The homography.</para></listitem></varlistentry>
      <varlistentry><term><parameter>screenX</parameter></term><term><parameter>screenY</parameter></term>
        <listitem><para>Returns the mapped point.</para></listitem></varlistentry>
    </variablelist>
  </refsect1>
  <refsect1><title>Description</title>
    <informalequation><mml:math>
      <mml:mi>q</mml:mi><mml:mo>=</mml:mo><mml:mi>H</mml:mi><mml:mo>&times;</mml:mo>
      <mml:mfenced><mml:mi>x</mml:mi><mml:mi>y</mml:mi><mml:mn>1</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>screenX</mml:mi><mml:mo>=</mml:mo><mml:mi>q</mml:mi><mml:mfenced open="[" close="]"><mml:mn>0</mml:mn></mml:mfenced>
    </mml:math></informalequation>
    <informalequation><mml:math>
      <mml:mi>screenY</mml:mi><mml:mo>=</mml:mo><mml:mi>q</mml:mi><mml:mfenced open="[" close="]"><mml:mn>1</mml:mn></mml:mfenced>
    </mml:math></informalequation>
  </refsect1>
</refentry>
