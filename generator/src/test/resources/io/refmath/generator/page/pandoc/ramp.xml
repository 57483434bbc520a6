<section xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="ramp">
  <title>ramp</title>
  <para>
    The force that holds a load on a ramp.
  </para>
  <programlisting language="c">
double ramp(double m, double theta, double mu_s);
</programlisting>
  <section xml:id="parameters">
    <title>Parameters</title>
    <itemizedlist spacing="compact">
      <listitem>
        <para>
          <literal>m</literal>: The mass of the load, which may cost $5
          or $6.
        </para>
      </listitem>
      <listitem>
        <para>
          <emphasis>θ</emphasis>: The slope, in degrees.
        </para>
      </listitem>
      <listitem>
        <para>
          <emphasis>μ</emphasis><subscript><emphasis>s</emphasis></subscript>:
          The coefficient of friction.
        </para>
      </listitem>
    </itemizedlist>
  </section>
  <section xml:id="description">
    <title>Description</title>
    <para>
      The load is pressed on the ramp by
    </para>
    <para>
      <emphasis>N</emphasis> = <emphasis>W</emphasis>cos <emphasis>θ</emphasis>
    </para>
    <para>
      and the force is
    </para>
    <para>
      <emphasis>F</emphasis> = <emphasis>W</emphasis>sin <emphasis>θ</emphasis> − <emphasis>μ</emphasis><subscript><emphasis>s</emphasis></subscript><emphasis>N</emphasis>(1−<emphasis>k</emphasis>)<superscript>2</superscript>
    </para>
    <para>
      where <emphasis>W</emphasis> = 9.81<emphasis>m</emphasis> and
      $k = \frac{\mu_s}{1 + \mu_s}$.
    </para>
  </section>
  <section xml:id="errors">
    <title>Errors</title>
    <para>
      It is an error if <literal>m</literal> is negative.
    </para>
  </section>
</section>
