:- module(hornparse_latex,
          [ tree_latex/3,               % +Tree, +Marked, -Text
            graph_latex/3,              % +Graph, +Marked, -Text
            captioned_latex/3           % +Picture, +Caption, -Text
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../../structures/dependency_graph', [graph_heads/2]).
:- use_module('../layout/label_lines', [tree_nodes/2]).
:- use_module(latex_text, [latex_lines/2, latex_picture/2, latex_text/2]).
:- use_module('../layout/arc_layout', [link_heights/2]).

/** <module> Trees and dependency graphs as LaTeX

Each picture is one environment, without a blank line or a final newline.
latex_document/2 puts a document around them.
*/

%!  tree_latex(+Tree, +Marked:list(integer), -Text:string) is det.
%
%   Text is a `forest` environment. Marked has the numbers of the nodes that
%   stand out, counted from 1, a mother before her children, without words.

tree_latex(Tree, Marked, Text) :-
    tree_nodes(Tree, Nodes),
    latex_picture(
        Text,
        ( format('\\begin{forest}~n  \c
                  for tree={parent anchor=south, child anchor=north}'),
          subtree(Nodes, [], 1, Marked, 1, _),
          format('~n\\end{forest}')
        )).

subtree([word(Word)|Nodes], Nodes, _, _, Number, Number) :-
    latex_text(Word, Text),
    format(' [{\\strut ~w}, tier=words]', [Text]).
subtree([node(Lines, Count)|Nodes0], Nodes, Depth, Marked, Number0, Number) :-
    Indent is 2 * min(Depth, 20),
    latex_lines(Lines, Label),
    format('~n~*c[{~w}', [Indent, 0' , Label]),
    (   memberchk(Number0, Marked)
    ->  write(', draw, rounded corners, red, for children={edge={red, thick}}')
    ;   true
    ),
    ( Count =:= 0 -> write(' [{$\\varepsilon$}, tier=words]') ; true ),
    Number1 is Number0 + 1,
    Deeper is Depth + 1,
    subtrees(Count, Nodes0, Nodes, Deeper, Marked, Number1, Number),
    write(']').

subtrees(Count, Nodes0, Nodes, Depth, Marked, Number0, Number) :-
    (   Count =:= 0
    ->  Nodes = Nodes0,
        Number = Number0
    ;   subtree(Nodes0, Nodes1, Depth, Marked, Number0, Number1),
        Left is Count - 1,
        subtrees(Left, Nodes1, Nodes, Depth, Marked, Number1, Number)
    ).

%!  graph_latex(+Graph, +Marked:list(integer), -Text:string) is det.
%
%   Text is a `dependency` environment of the package tikz-dependency. The
%   links to the words numbered Marked stand out.

graph_latex(graph(Tokens, _), Marked, Text) :-
    graph_heads(graph(Tokens, []), Heads),
    link_heights(Heads, Levels),        % the package makes long links very high
    latex_picture(
        Text,
        ( format('\\begin{dependency}[edge slant=0pt]~n'),
          ( Tokens == [] -> true ; word_rows(Tokens) ),
          forall(member(Token, Tokens), link(Token, Levels, Marked)),
          write('\\end{dependency}')
        )).

word_rows(Tokens) :-
    format('  \\begin{deptext}[column sep=1em]~n'),
    foldl(word_cell(Tokens), Tokens, '    ', _),
    format(' \\\\~n'),
    (   member(Token, Tokens),
        \+ tag(Token, '')
    ->  foldl(tag_cell, Tokens, '    ', _),
        format(' \\\\~n')
    ;   true
    ),
    format('  \\end{deptext}~n').

%   A link between neighbours gets the room that its label needs.

word_cell(Tokens, Token, Before, After) :-
    Token = token(Id, Form, _, _, _, _, _, _, _, _),
    latex_text(Form, Text),
    format('~w{\\strut ~w}', [Before, Text]),
    Next is Id + 1,
    (   member(Head-Dependent, [Id-Next, Next-Id]),
        memberchk(token(Dependent, _, _, _, _, _, Head, Relation, _, _), Tokens),
        atom_length(Relation, Length),
        atom_length(Form, Own),
        Extra is round(0.45 * (Length - Own)),
        Extra > 0
    ->  format(atom(After), ' \\&[~dem] ', [Extra])
    ;   After = ' \\& '
    ).

tag_cell(Token, Before, ' \\& ') :-
    tag(Token, Tag),
    latex_text(Tag, Text),
    format('~w{\\footnotesize ~w}', [Before, Text]).

tag(token(_, _, _, Universal, Own, _, _, _, _, _), Tag) :-
    (   member(Found, [Universal, Own]),
        Found \== '_'
    ->  Tag = Found
    ;   Tag = ''
    ).

link(token(Id, _, _, _, _, _, Head, Relation, _, _), Levels, Marked) :-
    latex_text(Relation, Label),
    (   memberchk(Id, Marked)
    ->  Style = ', edge style={red, thick}, label style={text=red}'
    ;   Style = ''
    ),
    (   memberchk(Id-Level, Levels)
    ->  Height is 3 * Level,
        (   Head == 0
        ->  format('  \\deproot[edge height=~d.9ex~w]{~d}{~w}~n', [Height, Style, Id, Label])
        ;   format('  \\depedge[edge height=~dex~w]{~d}{~d}{~w}~n',
                   [Height, Style, Head, Id, Label])
        )
    ;   true
    ).

%!  captioned_latex(+Picture, +Caption, -Text:string) is det.
%
%   Text has Picture under a line of plain text.

captioned_latex(Picture, Caption, Text) :-
    latex_text(Caption, Line),
    format(string(Text),
           '\\begin{tabular}{c}~n{\\footnotesize ~w} \\\\[1ex]~n~w~n\\end{tabular}',
           [Line, Picture]).
