package io.refmath.generator.math.latex;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The LaTeX commands that are understood, sorted by how each is typeset. */
final class LatexCommands {
    /** How a command is typeset. Each says what a command's {@code value} is, if it has one. */
    enum Role {
        /** A letter or a function's name. The value is its text. */
        IDENTIFIER,
        /** An operator or a fence. The value is its text. */
        OPERATOR,
        /** The value is the width. */
        SPACE,
        /** Space whose width is the argument. */
        MEASURED_SPACE,
        /** Sets its argument in a font. The value is the {@code mathvariant}. */
        FONT,
        /** Sets the rest of the group in a font. The value is the {@code mathvariant}. */
        FONT_SWITCH,
        /** Its argument is text. The value is the {@code mathvariant}. */
        TEXT,
        /** The value is drawn over the argument. */
        ACCENT,
        FRACTION,
        BINOMIAL,
        ROOT,
        /** Stands for its last argument. The value is the number of arguments before that one. */
        WRAPPER,
        /** A brace over or under its argument, whose script is a caption. */
        BRACE,
        /** Sets its first argument above its second. */
        STACK,
        /** Sizes the delimiter that follows. */
        SIZE,
        /** Changes nothing that matters. The value is the number of its arguments. */
        IGNORED,
        /** Handled by the parser itself. */
        STRUCTURE
    }

    record Command(Role role, String value) {}

    private static final Map<String, Command> TABLE = new HashMap<>();

    static {
        define(Role.IDENTIFIER, """
                alpha=α beta=β gamma=γ delta=δ epsilon=ϵ varepsilon=ε zeta=ζ eta=η theta=θ vartheta=ϑ iota=ι kappa=κ
                varkappa=ϰ lambda=λ mu=μ nu=ν xi=ξ omicron=ο pi=π varpi=ϖ rho=ρ varrho=ϱ sigma=σ varsigma=ς tau=τ
                upsilon=υ phi=ϕ varphi=φ chi=χ psi=ψ omega=ω Gamma,varGamma=Γ Delta,varDelta=Δ Theta,varTheta=Θ
                Lambda,varLambda=Λ Xi,varXi=Ξ Pi,varPi=Π Sigma,varSigma=Σ Upsilon,varUpsilon=Υ Phi,varPhi=Φ
                Psi,varPsi=Ψ Omega,varOmega=Ω infty=∞ ell=ℓ hbar=ℏ imath=i jmath=j top,intercal=⊤ R,Reals=ℝ N=ℕ Z=ℤ
                sin cos tan cot sec csc cosec sinh cosh tanh coth arcsin arccos arctan exp log ln lg det min max
                arg deg dim gcd inf sup ker lim Pr Re Im tg=tan ctg,cotg=cot arctg=arctan""");
        define(Role.OPERATOR, """
                times=× cdot,cdotp,centerdot,sdot,bullet=⋅ ast=∗ star=⋆ div=÷ pm=± mp=∓ odot=⊙ otimes=⊗ oplus=⊕
                oslash=⊘ circ=∘ degree,textdegree=° bmod,mod=mod land,wedge=∧ lor,vee=∨ neg,lnot=¬ prime=′ dagger=†
                le,leq,leqslant,leqq=≤ ge,geq,geqslant,geqq=≥ ne,neq=≠ lt=< gt=> ll=≪ gg=≫ equiv=≡ triangleq=≜
                coloneqq,coloneq,colonequals=≔ colon=: approx=≈ simeq=≃ cong=≅ sim=∼ propto=∝ in=∈ notin=∉
                subset=⊂ subseteq=⊆ cup=∪ cap=∩ setminus,backslash=∖ forall=∀ exists=∃ perp,bot=⊥ parallel=∥
                angle=∠ to,rightarrow,longrightarrow=→ gets,leftarrow=← mapsto=↦ Rightarrow,implies=⇒
                Leftrightarrow,iff=⇔ partial=∂ nabla=∇ int=∫ iint=∬ oint=∮ sum=∑ prod=∏
                dots,ldots,cdots,dotsc,dotsb,dotsm=… vdots=⋮ ddots=⋱ {,lbrace={ },rbrace=} lbrack=[ rbrack=]
                lparen,lgroup=( rparen,rgroup=) vert,lvert,rvert,mid=| |,Vert,lVert,rVert=‖ langle,lang=⟨ rangle,rang=⟩
                lfloor=⌊ rfloor=⌋ lceil=⌈ rceil=⌉ textasciitilde=~ %=% &=& #=# $=$ _=_""");
        define(Role.SPACE, """
                thinspace=0.17em :,>,medspace=0.22em ;,thickspace=0.28em space,nobreakspace=0.33em enspace,enskip=0.5em
                quad=1em qquad=2em !,negthinspace,negmedspace,negthickspace=0em""");
        TABLE.put("\\,", new Command(Role.SPACE, "0.17em"));
        TABLE.put("\\ ", new Command(Role.SPACE, "0.33em"));
        define(Role.MEASURED_SPACE, "hspace mspace kern mkern hskip mskip");
        define(Role.FONT, """
                mathrm,mathup,operatorname,mathsf,mathtt=normal mathit,mathnormal=italic
                mathbf,boldsymbol,bm,pmb,bold,mathbfit,symbf=bold mathcal,mathscr=script mathfrak,frak=fraktur
                mathbb,Bbb=double-struck""");
        define(Role.FONT_SWITCH, "rm,sf,tt=normal it=italic bf=bold cal=script");
        define(Role.TEXT, "text,textrm,textnormal,textup,textit,textsf,texttt,emph,mbox,hbox=normal textbf=bold");
        define(Role.ACCENT, """
                hat,widehat=^ bar,overline=¯ tilde,widetilde=~ dot=˙ ddot=¨ check,widecheck=ˇ breve=˘
                vec,overrightarrow=→""");
        define(Role.FRACTION, "frac dfrac tfrac cfrac");
        define(Role.BINOMIAL, "binom dbinom tbinom");
        define(Role.ROOT, "sqrt");
        define(Role.WRAPPER, """
                boxed,mathop,mathbin,mathrel,mathord,mathopen,mathclose,mathinner,mathpunct,smash,ensuremath=0
                mathclap,mathllap,mathrlap=0 textcolor=1""");
        define(Role.BRACE, "underbrace overbrace");
        define(Role.STACK, "overset stackrel");
        define(Role.SIZE, "middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm");
        define(Role.IGNORED, """
                displaystyle,textstyle,scriptstyle,scriptscriptstyle,limits,nolimits,nonumber,notag,hline,hdashline=0
                tiny,scriptsize,footnotesize,small,normalsize,large,Large,LARGE,huge,Huge=0
                strut,mathstrut,allowbreak,nobreak,relax,hfill=0 tag,label,color,phantom,hphantom,vphantom,vspace=1""");
        define(Role.STRUCTURE, "left right begin end over choose not cr newline \\");
    }

    private LatexCommands() {}

    static Optional<Command> of(String command) {
        return Optional.ofNullable(TABLE.get(command));
    }

    /** Every command, with its backslash. */
    static Set<String> names() {
        return TABLE.keySet();
    }

    /** Reads entries of the form {@code name,synonym=value}. A name with no value stands for itself. */
    private static void define(Role role, String entries) {
        for (String entry : entries.split("\\s+", -1)) {
            int equals = entry.indexOf('=');
            for (String name : (equals < 0 ? entry : entry.substring(0, equals)).split(",", -1)) {
                TABLE.put("\\" + name, new Command(role, entry.substring(equals + 1)));
            }
        }
    }
}
