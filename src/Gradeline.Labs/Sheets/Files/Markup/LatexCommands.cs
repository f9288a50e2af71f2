namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>The LaTeX commands that lab reports use, and what each leaves in plain text.</summary>
internal static class LatexCommands
{
    private static readonly Dictionary<string, string> Symbols = Pairs(
        "alpha=α beta=β gamma=γ delta=δ epsilon=ε varepsilon=ε zeta=ζ eta=η theta=θ vartheta=θ iota=ι kappa=κ varkappa=κ lambda=λ "
        + "mu=μ nu=ν xi=ξ pi=π rho=ρ varrho=ρ sigma=σ varsigma=ς tau=τ upsilon=υ phi=φ varphi=φ chi=χ psi=ψ omega=ω "
        + "Gamma=Γ Delta=Δ varDelta=Δ triangle=Δ Theta=Θ Lambda=Λ Xi=Ξ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω "
        + "upmu=μ textmu=μ micro=μ ell=l cdot=· cdotp=· textperiodcentered=· times=× texttimes=× ast=* div=÷ pm=± textpm=± mp=∓ "
        + "approx=≈ simeq=≈ cong=≈ sim=~ le=≤ leq=≤ leqslant=≤ ge=≥ geq=≥ geqslant=≥ ne=≠ neq=≠ lt=< gt=> textless=< textgreater=> "
        + "circ=° degree=° textdegree=° celsius=°C textcelsius=°C degreeCelsius=°C percent=% prime=' infty=∞ partial=∂ sum=Σ int=∫ "
        + "to=→ rightarrow=→ Rightarrow=⇒ ldots=… dots=… cdots=… textnumero=№ No=№ varnothing=∅ diameter=∅ oslash=∅ "
        + "textendash=– textemdash=— textminus=- lbrack=[ rbrack=] vert=| mid=| langle=⟨ rangle=⟩ "
        + "ln=ln lg=lg log=log exp=exp sin=sin cos=cos tan=tan tg=tg max=max min=min Re=Re "
        + "%=% &=& #=# _=_ $=$ {={ }=} |=|");

    private static readonly HashSet<string> Spaces =
        [.. "quad qquad enspace thinspace space newline linebreak par hfill , ; : > \\".Split(' ')];

    /// <summary>Commands that show nothing themselves, by how many of their arguments are not text either.</summary>
    private static readonly string[] Formatting =
    [
        "text textrm textbf textit textsf texttt textsc textup textnormal emph underline mbox hbox ensuremath operatorname "
            + "mathrm mathbf mathit mathsf mathcal mathbb mathnormal boldsymbol bm rm bf it bfseries itshape displaystyle textstyle "
            + "bar overline hat tilde vec dot left right big Big bigl bigr centering small footnotesize scriptsize hline ! - / ( ) [ ]",
        "label ref eqref pageref autoref cref cite footnote tnote hspace vspace phantom hphantom vphantom color textcolor cellcolor "
            + "rowcolor colorbox arrayrulecolor includegraphics input include cline hhline noalign parbox rotatebox raisebox scalebox "
            + "adjustbox href sisetup captionsetup pagestyle thispagestyle usepackage documentclass bibliography bibliographystyle",
        "rule setlength addtolength setcounter newcommand renewcommand resizebox multicolumn multirow fontsize",
        "specialrule rowcolors definecolor addcontentsline",
    ];

    private static readonly Dictionary<string, int> HiddenArguments = Formatting
        .SelectMany((names, count) => names.Split(' ').Select(name => KeyValuePair.Create(name, count)))
        .ToDictionary();

    private static readonly HashSet<string> Structures =
        [.. "frac dfrac tfrac nicefrac sfrac sqrt textsuperscript textsubscript SI qty si unit num ang makecell shortstack".Split(' ')];

    public static string? SymbolOf(string command) => IsSpace(command) ? " " : Symbols.GetValueOrDefault(command);

    public static int HiddenArgumentsOf(string command) => HiddenArguments.GetValueOrDefault(command);

    public static bool IsKnown(string command) =>
        SymbolOf(command) is not null || HiddenArguments.ContainsKey(command) || Structures.Contains(command);

    public static bool IsTable(string environment) => environment
        is "tabular" or "tabular*" or "tabularx" or "tabulary" or "longtable" or "longtable*" or "xltabular" or "supertabular"
        or "tblr" or "longtblr" or "NiceTabular" or "array";

    public static int ArgumentsOfEnvironment(string environment) => environment switch
    {
        "tabular*" or "tabularx" or "tabulary" or "xltabular" or "wraptable" or "wrapfigure" => 2,
        "minipage" or "subtable" or "subfigure" or "multicols" or "adjustbox" or "spacing" or "alignat" => 1,
        _ => IsTable(environment) ? 1 : 0,
    };

    /// <summary>Reads a table that is written as "name=text name=text".</summary>
    public static Dictionary<string, string> Pairs(string list) =>
        list.Split(' ').Select(pair => pair.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);

    private static bool IsSpace(string command) => Spaces.Contains(command) || string.IsNullOrWhiteSpace(command);
}
