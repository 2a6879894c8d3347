:- module(hornparse_messages_explanation, []).
:- use_module(library(apply), [maplist/3]).
:- use_module('../messages', [listed//2]).
:- use_module('../grammar/notation', [item_text/2, word_text/2]).

/** <module> Wording: why a sentence has no parse */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(finding(Finding)) --> finding(Finding).

finding(unknown_word(Position, Word, Near)) -->
    { maplist(word_text, [Word|Near], [Text|Texts]) },
    [ 'Word ~d, ~w, is not in the grammar.'-[Position, Text] ],
    (   { Near == [] }
    ->  []
    ;   [ ' Did you mean ' ], listed(Texts, or), [ '?' ]
    ).
finding(other_category(Start, Categories)) -->
    [ 'The start symbol is ~w, but the words form '-[Start] ],
    listed(Categories, or), [ '.' ].
finding(stopped(Position, Found, Expected)) -->
    (   { Found = word(Word), word_text(Word, Text) }
    ->  [ 'Parsing stopped at word ~d, ~w, where '-[Position, Text] ]
    ;   [ 'The sentence ends where ' ]
    ),
    (   { Expected == [] }
    ->  [ 'the end' ]
    ;   { maplist(item_text, Expected, Texts) },
        listed(Texts, or)
    ),
    [ ' was expected.' ].
