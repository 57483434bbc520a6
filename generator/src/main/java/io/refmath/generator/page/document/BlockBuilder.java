package io.refmath.generator.page.document;

import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Collects the blocks of a document as its reader finds them. */
public final class BlockBuilder {
    private static final Set<String> LATEX_LANGUAGES = Set.of("math", "latexmath", "katex", "latex", "tex");

    /** The language of a code block that holds formulas in the typed notation. */
    private static final String TYPED_LANGUAGE = "refmath";

    /** Code in these languages is data or commands, and computes nothing. */
    private static final Set<String> DATA_LANGUAGES =
            Set.of(("json jsonc json5 xml html svg css yaml yml toml ini properties csv"
                            + " sh bash shell console powershell diff mermaid idl webidl")
                    .split(" "));

    private static final Pattern LATEX_COMMAND = Pattern.compile("\\\\[a-zA-Z]{2}|[_^]\\{");
    private static final Pattern SIGN_OF_CODE = Pattern.compile("(?<!\\\\);|\"|//|/\\*");
    private static final Pattern FORMULA_SERVICE = Pattern.compile("codecogs|render/math|mathtex|[/.]latex[./?]");
    private static final Pattern EQUATION_CAPTION = Pattern.compile("(?i)(?:equation|formula|eqn?)\\b|\\S{1,20} = ");
    private static final Pattern CONTINUATION =
            Pattern.compile("\\s*+(?:[^\\p{L}(\\[\\s]|(?:where|and|or|if|otherwise)\\b)");

    private final SourceText source;
    private final ParagraphBuilder text;
    private List<DocumentBlock> blocks = new ArrayList<>();

    public BlockBuilder(SourceText source, ParagraphBuilder.Mode mode) {
        this.source = source;
        this.text = new ParagraphBuilder(source, mode);
    }

    /** Takes the running text. Its paragraphs become blocks in their turn. */
    public ParagraphBuilder text() {
        return text;
    }

    /** Ends the current paragraph, and adds a block after it. */
    public void add(DocumentBlock block) {
        endText();
        blocks.add(block);
    }

    /** Returns the blocks that {@code reader} adds, and keeps them out of the enclosing list. */
    public List<DocumentBlock> collect(Runnable reader) {
        endText();
        List<DocumentBlock> outer = blocks;
        blocks = new ArrayList<>();
        reader.run();
        endText();
        List<DocumentBlock> inner = List.copyOf(blocks);
        blocks = outer;
        return inner;
    }

    private void endText() {
        text.build().forEach(paragraph -> blocks.add(new DocumentBlock.Text(paragraph.content())));
    }

    /** Adds a formula for a picture that a service draws from LaTeX, or whose description says that it is one. */
    public void image(String address, String description, int offset) {
        if (FORMULA_SERVICE.matcher(address).find()
                || LATEX_COMMAND.matcher(description).find()
                || EQUATION_CAPTION.matcher(description).lookingAt()) {
            text.add(Formulas.picture(description, true, source.position(offset)));
        }
    }

    /** Adds a code block: as formulas, as prototypes, as a listing, or not at all if it holds data. */
    public void code(String language, MappedText code, int offset) {
        String name = language.toLowerCase(Locale.ROOT);
        String lines = code.text();
        text.endParagraph();
        // Converters drop a language that they do not know, such as math.
        boolean unmarkedLatex = name.isEmpty()
                && LATEX_COMMAND.matcher(lines).find()
                && !SIGN_OF_CODE.matcher(lines).find();
        if (LATEX_LANGUAGES.contains(name) || unmarkedLatex) {
            Formulas.latexBlock(source, code, true, offset).forEach(text::add);
        } else if (name.equals(TYPED_LANGUAGE)) {
            typedFormulas(code);
        } else if (!DATA_LANGUAGES.contains(name)) {
            CodePrototypes found = CodePrototypes.find(source, code);
            add(new DocumentBlock.Group(collect(() -> {
                add(new DocumentBlock.Declarations(found.declared()));
                add(new DocumentBlock.Definitions(found.defined()));
                if (!found.onlyDeclarations()) {
                    text.listing(lines, code.offset(Whitespace.skip(lines, 0)), name);
                }
            })));
        }
        text.endParagraph();
    }

    /** A line with an equals sign starts a new formula, unless it is in brackets or continues the line above. */
    private void typedFormulas(MappedText code) {
        String lines = code.text();
        int start = Whitespace.skip(lines, 0);
        int depth = 0;
        char last = ' ';
        for (int i = start; i < lines.length(); i++) {
            char character = lines.charAt(i);
            depth += "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
            last = Whitespace.isSpace(character) ? last : character;
            if (character == '\n' && depth == 0 && "+-*/^=,<>&".indexOf(last) < 0 && startsEquation(lines, i + 1)) {
                typedFormula(code.slice(start, i));
                start = Whitespace.skip(lines, i);
            }
        }
        typedFormula(code.slice(start, lines.length()));
    }

    private static boolean startsEquation(String lines, int start) {
        int end = lines.indexOf('\n', start);
        String line = lines.substring(start, end < 0 ? lines.length() : end);
        return line.contains("=") && !CONTINUATION.matcher(line).lookingAt();
    }

    private void typedFormula(MappedText formula) {
        if (!formula.text().isBlank()) {
            text.add(Formulas.typed(source, formula, true, formula.offset(0)));
        }
    }
}
