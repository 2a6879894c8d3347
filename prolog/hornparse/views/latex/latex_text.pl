:- module(hornparse_latex_text,
          [ latex_text/2,               % +Text, -Escaped
            latex_lines/2,              % +Lines, -Escaped
            latex_picture/2,            % -Text, :Write
            latex_document/2            % +Pictures, -Document
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> Any text in LaTeX, and a document that can show it

Text in a script other than Latin is written `\inscript{Greek}{...}`. The
document defines that command to choose a font, if its engine has system
fonts. pdfLaTeX has not, and shows such a letter as its code point.
*/

:- meta_predicate latex_picture(-, 0).

%!  latex_picture(-Text:string, :Write) is det.
%
%   Text is what Write prints, made fit for any document.

latex_picture(Text, Write) :-
    with_output_to(string(Picture), Write),
    (   sub_string(Picture, _, _, _, "\\inscript")
    ->  string_concat("\\providecommand\\inscript[2]{#2}%\n", Picture, Text)
    ;   Text = Picture
    ).

%!  latex_text(+Text, -Escaped:string) is det.
%
%   Escaped prints as Text: nothing in it is a command, a ligature, or a
%   delimiter of `forest` or TikZ.

latex_text(Text, Escaped) :-
    atom_codes(Text, Codes),
    with_output_to(string(Escaped), put_codes(Codes)).

%!  latex_lines(+Lines:list, -Escaped:string) is det.
%
%   Escaped prints the Lines centred, one below the other.

latex_lines(Lines, Escaped) :-
    maplist(latex_text, Lines, Texts),
    (   Texts = [_, _|_]
    ->  atomic_list_concat(Texts, '\\\\{}', Rows),
        format(string(Escaped), '\\begin{tabular}[t]{@{}c@{}}~w\\end{tabular}', [Rows])
    ;   atomics_to_string(Texts, Escaped)
    ).

put_codes([]).
put_codes([Code|Codes0]) :-
    (   command(Code, Command)
    ->  write(Command),
        Codes = Codes0
    ;   ( Code < 0x20 ; between(0x7F, 0x9F, Code) )
    ->  code_point(Code, Hex),
        format('{\\tiny[U+~w]}', [Hex]),
        Codes = Codes0
    ;   script(Code, Script)
    ->  same_script(Codes0, Script, Run, Codes),
        format('\\inscript{~w}{~s}', [Script, [Code|Run]])
    ;   put_code(Code),
        Codes = Codes0,
        ( ligature(Code, Codes) -> write('\\kern0pt{}') ; true )
    ),
    put_codes(Codes).

ligature(Code, [Code|_]) :-
    memberchk(Code, `-,`).

same_script(Codes0, Script, Run, Codes) :-
    (   Codes0 = [Code|Codes1],
        continues(Code, Codes1, Script)
    ->  Run = [Code|Run1],
        same_script(Codes1, Script, Run1, Codes)
    ;   Run = [],
        Codes = Codes0
    ).

continues(Code, _, Script) :- script(Code, Script).
continues(Code, _, _) :- between(0x300, 0x36F, Code).       % an accent
continues(Code, _, _) :- between(0x200C, 0x200D, Code).     % a joiner
continues(0' , [Next|_], Script) :- script(Next, Script).

command(0'\\, '\\textbackslash{}').
command(0'{, '\\textbraceleft{}').
command(0'}, '\\textbraceright{}').
command(0'$, '\\$').
command(0'&, '\\symbol{38}').           % tikz-dependency parts its words with \&
command(0'#, '\\symbol{35}').           % forest would take \# for an argument
command(0'%, '\\%').
command(0'_, '\\_').
command(0'^, '\\textasciicircum{}').
command(0'~, '\\textasciitilde{}').
command(0'<, '\\textless{}').
command(0'>, '\\textgreater{}').
command(0'|, '\\textbar{}').
command(0'[, '{[}').
command(0'], '{]}').
command(0'", '\\textquotedbl{}').
command(0'\', '\\textquotesingle{}').
command(0'`, '\\textasciigrave{}').
command(0'•, '\\textbullet{}').
command(0'→, '\\ensuremath{\\rightarrow}').

script(Code, Script) :-
    Code >= 0x180,
    (   block(Found, Low, High),
        between(Low, High, Code)
    ->  Script = Found
    ;   \+ between(0x2010, 0x2026, Code),
        Script = 'Other'
    ).

block('Greek', 0x370, 0x3FF).
block('Greek', 0x1F00, 0x1FFF).
block('Cyrillic', 0x400, 0x52F).
block('Armenian', 0x530, 0x58F).
block('Hebrew', 0x590, 0x5FF).
block('Arabic', 0x600, 0x6FF).
block('Devanagari', 0x900, 0x97F).
block('Bengali', 0x980, 0x9FF).
block('Gurmukhi', 0xA00, 0xA7F).
block('Gujarati', 0xA80, 0xAFF).
block('Oriya', 0xB00, 0xB7F).
block('Tamil', 0xB80, 0xBFF).
block('Telugu', 0xC00, 0xC7F).
block('Kannada', 0xC80, 0xCFF).
block('Malayalam', 0xD00, 0xD7F).
block('Sinhala', 0xD80, 0xDFF).
block('Thai', 0xE00, 0xE7F).
block('Lao', 0xE80, 0xEFF).
block('Tibetan', 0xF00, 0xFFF).
block('Myanmar', 0x1000, 0x109F).
block('Georgian', 0x10A0, 0x10FF).
block('Ethiopic', 0x1200, 0x139F).
block('Khmer', 0x1780, 0x17FF).
block('CJK', 0x2E80, 0x9FFF).
block('CJK', 0xAC00, 0xD7A3).
block('CJK', 0xFF00, 0xFFEF).

%!  latex_document(+Pictures:list, -Document:string) is det.
%
%   Document has a page for each picture, cut to its size. It compiles with
%   pdfLaTeX, XeLaTeX and LuaLaTeX.

latex_document(Pictures0, Document) :-
    ( Pictures0 == [] -> Pictures = ['No analysis.'] ; Pictures = Pictures0 ),
    atomics_to_string(Pictures, Body),
    with_output_to(
        string(Document),
        ( format('\\documentclass[multi=analysis, border=6pt]{standalone}~n'),
          forall(( package(Environment, Package),
                   once(sub_string(Body, _, _, _, Environment))
                 ),
                 format('\\usepackage{~w}~n', [Package])),
          fonts(Body),
          format('\\newenvironment{analysis}{}{}~n\\begin{document}~n'),
          forall(member(Picture, Pictures),
                 format('\\begin{analysis}~n~w~n\\end{analysis}~n', [Picture])),
          format('\\end{document}~n')
        )).

package("\\begin{forest}", forest).
package("\\begin{dependency}", 'tikz-dependency').
package("\\begin{tikzpicture}", tikz).

fonts(Body) :-
    string_codes(Body, Codes0),
    sort(Codes0, Codes),
    findall(Script, ( member(Code, Codes), foreign(Code, Script) ), Scripts0),
    sort(Scripts0, Scripts),
    format('\\usepackage{iftex}~n\\ifPDFTeX~n  \\usepackage[T1]{fontenc}~n  \c
            \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}~n'),
    forall(( member(Code, Codes), Code > 0x7F, \+ command(Code, _) ), stand_in(Code)),
    (   Scripts == []
    ->  true
    ;   format('  \\typeout{Compile with XeLaTeX or LuaLaTeX to see all letters.}~n  \c
                \\newcommand\\inscript[2]{#2}~n\\else~n  \\usepackage{fontspec}~n  \c
                \\newcommand\\inscript[2]{\\mbox{\\csname in#1\\endcsname #2}}~n'),
        forall(member(Script, Scripts), script_font(Script))
    ),
    format('\\fi~n').

foreign(Code, Script) :-
    \+ command(Code, _),
    script(Code, Script).

code_point(Code, Hex) :-
    format(atom(Hex), '~|~`0t~16R~4+', [Code]).

stand_in(Code) :-
    code_point(Code, Hex),
    format('  \\ifcsname u8:\\detokenize{~c}\\endcsname\\else\c
            \\DeclareUnicodeCharacter{~w}{{\\tiny[U+~w]}}\\fi~n',
           [Code, Hex, Hex]).

%   The first of the fonts that is installed is taken.

script_font(Script) :-
    findall(Font, font(Script, Font), Fonts),
    (   memberchk(Script, ['Other', 'CJK'])
    ->  Options = ''
    ;   format(atom(Options), 'Script=~w\\ifLuaTeX, Renderer=HarfBuzz\\fi', [Script])
    ),
    (   memberchk(Script, ['Arabic', 'Hebrew'])
    ->  Direction = '\\ifLuaTeX\\textdir TRT\\fi'
    ;   Direction = ''
    ),
    forall(member(Font, Fonts),
           format('  \\ifdefined\\in~w\\else\\IfFontExistsTF{~w}{\c
                   \\edef\\options{~w}\c
                   \\expandafter\\newfontfamily\\expandafter\\font~w\c
                   \\expandafter[\\options]{~w}\\def\\in~w{\\font~w~w}}{}\\fi~n',
                  [Script, Font, Options, Script, Font, Script, Script, Direction])).

font(Script, Font) :-
    (   Script == 'CJK'
    ->  member(Font, ['Noto Serif CJK SC', 'Noto Sans CJK SC'])
    ;   Script == 'Other'
    ->  member(Font, ['DejaVu Sans', 'Noto Sans'])
    ;   memberchk(Script, ['Greek', 'Cyrillic'])
    ->  member(Font, ['Noto Serif', 'DejaVu Serif'])
    ;   member(Family, ['Noto Serif', 'Noto Sans']),
        atomic_list_concat([Family, Script], ' ', Font)
    ).
font(_, 'Arial Unicode MS').
