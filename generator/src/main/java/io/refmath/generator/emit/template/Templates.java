package io.refmath.generator.emit.template;

import java.io.StringWriter;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.resource.loader.ClasspathResourceLoader;
import org.slf4j.helpers.NOPLogger;

/**
 * Fills the Velocity templates of this stage. Each has one variable, {@code $it}, which is a record; a reference to
 * anything that it lacks fails. Values are only ever inserted, so a page's text cannot become a directive.
 */
public final class Templates {
    private static final String FOLDER = "io/refmath/generator/emit/";
    private static final VelocityEngine ENGINE = engine();

    private Templates() {}

    public static String fill(String template, Record variables) {
        VelocityContext context = new VelocityContext();
        context.put("it", variables);
        StringWriter text = new StringWriter();
        ENGINE.getTemplate(FOLDER + template, "UTF-8").merge(context, text);
        return text.toString().replace("\r\n", "\n");
    }

    private static VelocityEngine engine() {
        VelocityEngine engine = new VelocityEngine();
        engine.setProperty(RuntimeConstants.RUNTIME_LOG_INSTANCE, NOPLogger.NOP_LOGGER);
        engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
        engine.setProperty(RuntimeConstants.PARSER_POOL_SIZE, 1);
        engine.setProperty(RuntimeConstants.RESOURCE_LOADERS, "class");
        engine.setProperty("resource.loader.class.instance", new ClasspathResourceLoader());
        engine.setProperty("resource.loader.class.cache", true);
        engine.setProperty("resource.loader.class.modification_check_interval", 0);
        // Velocity finds its own parts through the thread's class loader, which in a build tool may have another copy.
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        thread.setContextClassLoader(Templates.class.getClassLoader());
        try {
            engine.init();
        } finally {
            thread.setContextClassLoader(callers);
        }
        return engine;
    }
}
