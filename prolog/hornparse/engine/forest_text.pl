:- module(hornparse_forest_text,
          [ forest_text/2,              % +Forest, -Text
            text_forest/3               % +Grammar, +Text, -Forest
          ]).
:- use_module('../grammar/grammar', [grammar_property/2]).
:- autoload('../grammar/dcg/dcg_sentence', [over_characters/1]).
:- autoload('../formats/grammars/character_grammar', [character_grammar/2]).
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
    forest_property(Forest, grammar(Grammar)),
    (   grammar_property(Grammar, prolog(_)),
        over_characters(Grammar)
    ->  Unit = characters
    ;   Unit = words
    ),
    format(string(Text), '~k', [parsed(Unit, Words, Start, Name-Options, Graph)]).

%!  text_forest(+Grammar, +Text:string, -Forest) is det.
%
%   The reverse of forest_text/2.

text_forest(Grammar, Text, Forest) :-
    term_string(parsed(Unit, Words, Start, Algorithm, Graph), Text, [double_quotes(string)]),
    ( Unit == characters, character_grammar(Grammar, Twin) -> Used = Twin ; Used = Grammar ),
    new_forest(Used, Words, Start, Algorithm, Graph, Forest).
