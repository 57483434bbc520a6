<?xml version="1.0" encoding="UTF-8"?>
<!-- What WarmUp checks: a little of all that most pages have. It goes into no output. -->
<refentry xmlns:m="http://www.w3.org/1998/Math/MathML">
  <refnamediv>
    <refname>warmUp</refname>
    <refpurpose>give each stage a little work</refpurpose>
  </refnamediv>
  <refsynopsisdiv>
    <funcsynopsis>
      <funcprototype>
        <funcdef>void <function>warmUp</function></funcdef>
        <paramdef>double <parameter>a</parameter></paramdef>
        <paramdef>double <parameter>b</parameter></paramdef>
      </funcprototype>
    </funcsynopsis>
  </refsynopsisdiv>
  <refsect1>
    <title>Parameters</title>
    <variablelist>
      <varlistentry>
        <term><parameter>a</parameter></term>
        <term><parameter>b</parameter></term>
        <listitem><para>Two numbers.</para></listitem>
      </varlistentry>
    </variablelist>
  </refsect1>
  <refsect1>
    <title>Description</title>
    <para>Let <m:math>
      <m:mi>c</m:mi><m:mo>=</m:mo>
      <m:mfrac><m:mn>2</m:mn><m:mrow><m:mi>a</m:mi><m:mo>-</m:mo><m:mi>b</m:mi></m:mrow></m:mfrac>
    </m:math>. The matrix is</para>
    <informalequation><m:math><m:mfenced><m:mtable>
      <m:mtr><m:mtd><m:mi>c</m:mi></m:mtd><m:mtd><m:mn>0</m:mn></m:mtd></m:mtr>
      <m:mtr><m:mtd><m:mn>0</m:mn></m:mtd><m:mtd><m:mn>1</m:mn></m:mtd></m:mtr>
    </m:mtable></m:mfenced></m:math></informalequation>
  </refsect1>
</refentry>
