:- module(hornparse_forest_text,
          [ forest_text/2,              % +Forest, -Text
            text_forest/3               % +Grammar, +Text, -Forest
          ]).
:- use_module(forest, [forest_graph/2, forest_property/2, new_forest/6]).

/** <module> A forest carried between processes that have the same grammar

This is no file format: it may change with any release.
*/

%!  forest_text(+Forest, -Text:string) is det.
%
%   Text has all of Forest but its grammar.

forest_text(Forest, Text) :-
    forest_graph(Forest, Graph),
    forest_property(Forest, words(Words)),
    forest_property(Forest, start(Start)),
    forest_property(Forest, algorithm(Name)),
    forest_property(Forest, options(Options)),
    format(string(Text), '~k', [parsed(Words, Start, Name-Options, Graph)]).

%!  text_forest(+Grammar, +Text:string, -Forest) is det.
%
%   The reverse of forest_text/2.

text_forest(Grammar, Text, Forest) :-
    term_string(parsed(Words, Start, Algorithm, Graph), Text, [double_quotes(string)]),
    new_forest(Grammar, Words, Start, Algorithm, Graph, Forest).
