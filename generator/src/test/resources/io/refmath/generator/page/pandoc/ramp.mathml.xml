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
          <inlineequation><mml:math><mml:mi>θ</mml:mi></mml:math></inlineequation>:
          The slope, in degrees.
        </para>
      </listitem>
      <listitem>
        <para>
          <inlineequation><mml:math><mml:msub><mml:mi>μ</mml:mi><mml:mi>s</mml:mi></mml:msub></mml:math></inlineequation>:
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
      <informalequation><mml:math><mml:mrow><mml:mi>N</mml:mi><mml:mo>=</mml:mo><mml:mi>W</mml:mi><mml:mo>cos</mml:mo><mml:mi>θ</mml:mi></mml:mrow></mml:math></informalequation>
    </para>
    <para>
      and the force is
    </para>
    <para>
      <informalequation><mml:math><mml:mrow><mml:mi>F</mml:mi><mml:mo>=</mml:mo><mml:mi>W</mml:mi><mml:mo>sin</mml:mo><mml:mi>θ</mml:mi><mml:mo>−</mml:mo><mml:msub><mml:mi>μ</mml:mi><mml:mi>s</mml:mi></mml:msub><mml:mi>N</mml:mi><mml:msup><mml:mrow><mml:mo mml:stretchy="true" mml:form="prefix">(</mml:mo><mml:mn>1</mml:mn><mml:mo>−</mml:mo><mml:mi>k</mml:mi><mml:mo mml:stretchy="true" mml:form="postfix">)</mml:mo></mml:mrow><mml:mn>2</mml:mn></mml:msup></mml:mrow></mml:math></informalequation>
    </para>
    <para>
      where
      <inlineequation><mml:math><mml:mrow><mml:mi>W</mml:mi><mml:mo>=</mml:mo><mml:mn>9.81</mml:mn><mml:mi>m</mml:mi></mml:mrow></mml:math></inlineequation>
      and
      <inlineequation><mml:math><mml:mrow><mml:mi>k</mml:mi><mml:mo>=</mml:mo><mml:mfrac><mml:msub><mml:mi>μ</mml:mi><mml:mi>s</mml:mi></mml:msub><mml:mrow><mml:mn>1</mml:mn><mml:mo>+</mml:mo><mml:msub><mml:mi>μ</mml:mi><mml:mi>s</mml:mi></mml:msub></mml:mrow></mml:mfrac></mml:mrow></mml:math></inlineequation>.
    </para>
  </section>
  <section xml:id="errors">
    <title>Errors</title>
    <para>
      It is an error if <literal>m</literal> is negative.
    </para>
  </section>
</section>
