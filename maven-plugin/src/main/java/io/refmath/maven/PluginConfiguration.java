package io.refmath.maven;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the configuration that a project gives to one goal of another plugin. */
final class PluginConfiguration {
    /** In order of precedence. */
    private final List<Xpp3Dom> sections = new ArrayList<>();

    /** Takes the first execution of the goal that is not switched off, and then the plugin's own configuration. */
    PluginConfiguration(MavenProject project, String pluginKey, String goal) {
        Plugin plugin = project.getPlugin(pluginKey);
        if (plugin == null) {
            return;
        }
        for (PluginExecution execution : plugin.getExecutions()) {
            if (execution.getGoals().contains(goal) && !"none".equals(execution.getPhase())) {
                add(execution.getConfiguration());
                break;
            }
        }
        add(plugin.getConfiguration());
    }

    /** Whether a word occurs in any value of a plugin's configuration, in any execution. */
    static boolean mentions(MavenProject project, String pluginKey, String word) {
        Plugin plugin = project.getPlugin(pluginKey);
        if (plugin == null) {
            return false;
        }
        boolean found = mentions(plugin.getConfiguration(), word);
        for (PluginExecution execution : plugin.getExecutions()) {
            found |= mentions(execution.getConfiguration(), word);
        }
        return found;
    }

    private static boolean mentions(@Nullable Object section, String word) {
        if (!(section instanceof Xpp3Dom element)) {
            return false;
        }
        boolean found = textOf(element).contains(word);
        for (Xpp3Dom child : element.getChildren()) {
            found |= mentions(child, word);
        }
        return found;
    }

    private void add(@Nullable Object section) {
        if (section instanceof Xpp3Dom xml) {
            sections.add(xml);
        }
    }

    /** A parameter's text, or empty if it is not set. */
    String text(String parameter) {
        return textOf(element(parameter));
    }

    /** A list's items, which may be elements, or text with commas. */
    List<String> list(String parameter) {
        Xpp3Dom list = element(parameter);
        List<String> items = new ArrayList<>();
        for (Xpp3Dom child : list.getChildren()) {
            items.add(textOf(child));
        }
        if (items.isEmpty()) {
            items.addAll(List.of(textOf(list).split("\\s*,\\s*")));
        }
        items.removeAll(List.of(""));
        return items;
    }

    Map<String, String> map(String parameter) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Xpp3Dom child : element(parameter).getChildren()) {
            entries.put(child.getName(), textOf(child));
        }
        return entries;
    }

    private Xpp3Dom element(String parameter) {
        for (Xpp3Dom section : sections) {
            Xpp3Dom child = section.getChild(parameter);
            if (child != null) {
                return child;
            }
        }
        return new Xpp3Dom(parameter);
    }

    private static String textOf(Xpp3Dom element) {
        return element.getValue() == null ? "" : element.getValue().strip();
    }
}
