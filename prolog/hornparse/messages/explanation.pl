:- module(hornparse_messages_explanation, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(wording, [listed//2]).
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
finding(unquoted(Word)) -->
    [ 'The grammar has ~w as a category without rules. A word needs quotes, or in \c
       Prolog a list; check finds all such names.'-[Word] ].
finding(other_category(Start, Categories, Unreachable)) -->
    [ 'The start symbol is ~w, but the words form '-[Start] ],
    some(Categories), [ '.' ],
    (   { Unreachable = [Other|_] }
    ->  [ ' ~w is unreachable from ~w: to start there, put its rule first or \c
           use the option start (--start).'-[Other, Start] ]
    ;   []
    ).
finding(stopped(Position, Found, Expected, Examples)) -->
    (   { Found = word(Word), word_text(Word, Text) }
    ->  [ 'Parsing stopped at word ~d, ~w, where '-[Position, Text] ]
    ;   [ 'The sentence ends where ' ]
    ),
    (   { Expected == [] }
    ->  [ 'nothing' ]
    ;   { maplist(expected_text(Examples), Expected, Texts) },
        some(Texts)
    ),
    [ ' was expected.' ].
finding(cover(Pieces)) -->
    { length(Pieces, Count),
      maplist(piece_text, Pieces, Texts),
      abridged(Texts, 8, Text)
    },
    [ 'The fewest pieces that cover it are ~D: ~w'-[Count, Text] ].
finding(repair(Edits, Words)) -->
    (   { length(Edits, Count), Count > 6 }
    ->  [ 'A smallest repair takes ~D edits'-[Count] ]
    ;   { maplist(edit_text, Edits, Texts) },
        [ 'A smallest repair is to ' ],
        listed(Texts, and)
    ),
    (   { length(Words, Length), between(1, 40, Length) }
    ->  { atomic_list_concat(Words, ' ', Sentence) },
        [ ': ~w'-[Sentence] ]
    ;   [ '.' ]
    ).
finding(no_sentences(Start)) -->
    [ 'No words at all form ~w; check says why.'-[Start] ].
finding(gave_up(_)) -->
    [ 'A quick search found no small repair.' ].

some(Texts) -->
    (   { length(Shown, 6), append(Shown, [_, _|Others], Texts) }
    ->  { length([_, _|Others], Count),
          format(string(Rest), 'one of ~D others', [Count]),
          append(Shown, [Rest], Fewer)
        },
        listed(Fewer, or)
    ;   listed(Texts, or)
    ).

expected_text(Examples, Item, Text) :-
    (   Item == end
    ->  Text = 'the end'
    ;   Item = cat(Name),
        memberchk(Name-Words, Examples)
    ->  atomic_list_concat(Words, ', ', Some),
        format(string(Text), '~w (~w)', [Name, Some])
    ;   item_text(Item, Text)
    ).

piece_text(piece(Item, Words), Text) :-
    (   Item = cat(Name)
    ->  abridged(Words, 4, Inside),
        format(string(Text), '[~w ~w]', [Name, Inside])
    ;   item_text(Item, Text)
    ).

%   A long list keeps Count elements at each end.

abridged(Texts, Count, Text) :-
    length(Front, Count),
    length(Back, Count),
    (   append(Front, [_, _|Rest], Texts),
        append(_, Back, Rest)
    ->  append(Front, ['...'|Back], Shown)
    ;   Shown = Texts
    ),
    atomic_list_concat(Shown, ' ', Text).

edit_text(insert(Position, Word), Text) :-
    word_text(Word, Quoted),
    (   Position =:= 1
    ->  format(string(Text), 'insert ~w at the start', [Quoted])
    ;   Before is Position - 1,
        format(string(Text), 'insert ~w after word ~d', [Quoted, Before])
    ).
edit_text(delete(Position, Word), Text) :-
    word_text(Word, Quoted),
    format(string(Text), 'delete word ~d (~w)', [Position, Quoted]).
edit_text(replace(Position, Old, New), Text) :-
    maplist(word_text, [Old, New], [Before, After]),
    format(string(Text), 'replace word ~d (~w) with ~w', [Position, Before, After]).
