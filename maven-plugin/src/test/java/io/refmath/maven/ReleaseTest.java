package io.refmath.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.junit.jupiter.api.Test;

/** Holds the goals to what has been released; see {@code docs/compatibility.md}. */
class ReleaseTest {
    @Test
    void everyReleasedGoalAndParameterIsKept() throws Exception {
        PluginDescriptor plugin;
        try (InputStream in = ReleaseTest.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
            plugin = new PluginDescriptorBuilder().build(new InputStreamReader(in, UTF_8));
        }
        List<String> current = new ArrayList<>();
        for (MojoDescriptor goal : plugin.getMojos()) {
            String name = goal.getFullGoalName();
            current.add(name + (goal.getPhase() == null ? "" : ", phase " + goal.getPhase()));
            goal.getParameters().stream()
                    .filter(Parameter::isEditable)
                    .forEach(parameter -> current.add(name + " " + describe(parameter, goal)));
        }
        Files.write(Files.createDirectories(Path.of("target/released")).resolve("plugin.txt"), current);

        List<String> lost = new ArrayList<>(Files.readAllLines(Path.of("../released/plugin.txt")));
        assertThat(lost).isNotEmpty();
        lost.removeAll(current);
        assertThat(lost)
                .as("Released, and now gone or changed. Restore it, and record any addition with released/record")
                .isEmpty();
    }

    private static String describe(Parameter parameter, MojoDescriptor goal) {
        PlexusConfiguration setting = goal.getMojoConfiguration().getChild(parameter.getName());
        return parameter.getName() + ": " + parameter.getType() + (parameter.isRequired() ? ", required" : "")
                + ", property " + setting.getValue("none") + ", default "
                + setting.getAttribute("default-value", "none");
    }
}
