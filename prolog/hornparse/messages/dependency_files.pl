:- module(hornparse_messages_dependency_files, []).
:- use_module(wording, [counted//2]).

/** <module> Wording: dependency treebanks, graphs and their scores */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(no_dependency_files) -->
    [ 'this folder has no file in CoNLL or Malt format' ].
problem(column_count(Count, Wanted)) -->
    [ 'this line has ' ], counted(Count, column),
    (   { Wanted == any }
    ->  [ '; a dependency treebank has 10 (CoNLL-U, CoNLL-X), or 3 or 4 (Malt), \c
           separated by tabs' ]
    ;   [ ', and those before it have ~d; columns are separated by tabs'-[Wanted] ]
    ).
problem(word_id(Given, Wanted)) -->
    [ 'the ID is ~w where ~d should follow'-[Given, Wanted] ],
    (   { memberchk(Given, ['1', '1-2']) }
    ->  [ '; a blank line must come between sentences' ]
    ;   []
    ).
problem(head_column(Text)) -->
    [ 'the head must be the number of a word, 0 or _, not "~w"'-[Text] ].
problem(head_outside(Id, Head, Length)) -->
    [ 'word ~d has the head ~w, but the sentence has '-[Id, Head] ],
    counted(Length, word).
problem(range_outside(Range, Length)) -->
    [ 'the token ~w reaches past the end: the sentence has '-[Range] ],
    counted(Length, word).
problem(bad_token(Id, Token)) -->
    [ 'word ~d must be token/10 with that number, a head and text in the \c
       other columns, not ~W'-[Id, Token, [quoted(true), max_depth(12)]] ].
problem(unwritable_word(Id, Form)) -->
    [ 'word ~d, ~q, has a tab or a line break, which CoNLL-U cannot hold'-[Id, Form] ].
problem(no_gold_sentences) -->
    [ 'the gold treebank has no sentence' ].
problem(gold_without_head(Id, Form)) -->
    [ 'word ~d of this sentence, "~w", has no head, so it is no gold tree'-[Id, Form] ].
problem(other_text(Wanted, Found)) -->
    [ 'the two treebanks are not of the same text: the predicted one ' ],
    text_at(Found),
    [ ' where the gold one ' ],
    text_at(Wanted),
    (   { Wanted = at(_, file(Name, Line)) }
    ->  [ ' (the sentence at ~w:~d)'-[Name, Line] ]
    ;   []
    ).

text_at(end) --> [ ends ].
text_at(at(Form, _)) --> [ 'has "~w"'-[Form] ].
