package io.refmath.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What Maven and m2e are told about the goals. */
class DescriptorTest {
    private static final String PLUGIN = "/META-INF/maven/plugin.xml";
    private static final String M2E = "/META-INF/m2e/lifecycle-mapping-metadata.xml";

    @Test
    void everyGoalIsThreadSafe() throws Exception {
        assertThat(select(PLUGIN, "//mojo/threadSafe")).containsOnly("true");
    }

    /** Maven would resolve them before it looks at {@code skip}, and fail on a sibling that is not built yet. */
    @Test
    void noGoalHasMavenResolveItsDependencies() throws Exception {
        assertThat(select(PLUGIN, "//mojo[requiresDependencyResolution]/goal")).isEmpty();
    }

    @Test
    void m2eRunsEveryGoalThatHasAPhaseAndIgnoresTheRest() throws Exception {
        assertThat(select(M2E, "//pluginExecution[action/execute]//goal"))
                .isNotEmpty()
                .hasSameElementsAs(select(PLUGIN, "//mojo[phase]/goal"));
        assertThat(select(M2E, "//pluginExecution[action/ignore]//goal"))
                .hasSameElementsAs(select(PLUGIN, "//mojo[not(phase)]/goal"));
    }

    private static List<String> select(String resource, String path) throws Exception {
        try (InputStream in = DescriptorTest.class.getResourceAsStream(resource)) {
            NodeList nodes = (NodeList)
                    XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(in), XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(index -> nodes.item(index).getTextContent())
                    .toList();
        }
    }
}
