:- module(hornparse_notation_clues,
          [ file_style/6,               % +Given, +Clues, +Rows, +Options, -Style, -Doubts
            likely_notation/5,          % +Clues, +Rows, +Style, +Options, -Notation
            heading/1                   % +Field
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [include/3, maplist/2, partition/4]).
:- use_module(library(lists), [append/2, append/3, member/2, nextto/3, select/3]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module('../nltk/nltk_tokens', [sole_token/2]).
:- use_module(bare_symbols, [category_like/1]).
:- use_module(field_tokens, [head_category/3, is_head/2, quoted_field/1]).
:- use_module(notation_table, [notation/5]).
:- use_module(part_clues, [part_style/5]).
:- use_module(row_weights, [weight_mark/2]).

/** <module> Telling the notation from the content

What is known of a file when its rows have been read is a term

    clues(Entries, Arrow, Position, Heads)

with the entries of course_grammar.pl, the arrow of rule_rows/5, the position of
the weights, and a trie for the left sides. Every decision here is made for the
file as a whole: one line is too little to go by.
*/

%!  file_style(+Given, +Clues, +Rows, +Options, -Style, -Doubts:list) is det.
%
%   Style is as in field_tokens.pl. The notation Given, or `any`, fixes some of
%   its fields, and the Clues tell the rest. This fills their trie.

file_style(Given, Clues, Rows, Options, Style, Doubts) :-
    Clues = clues(Entries, Arrow, Position, Heads),
    Style = style(Heads, Layout, Mark, Words, Parts, Angled),
    ( notation(Given, _, _, Words0, Parts0) -> true ; Words0-Parts0 = any-any ),
    ( Arrow == none -> Layout = columns ; Layout = arrows ),
    ( Position == last -> weight_mark(Rows, Mark) ; Mark = absent ),
    findall(Field, member(entry(Field, _, _, _), Entries), AllLefts),
    sort(AllLefts, Lefts),
    ( maplist(angled, Lefts) -> Angled = true ; Angled = false ),
    forall(( member(Left, Lefts), head_name(Angled, Left, Name) ),
           trie_update(Heads, Name, true)),
    other_fields(Entries, Heads, Others),
    (   Words0 == any
    ->  word_style(Clues, Lefts, Others, Style, Options, Words, WordDoubts)
    ;   Words-WordDoubts = Words0-[]
    ),
    (   Parts0 == any
    ->  part_style(Clues, Others, style(Heads, Layout, Mark, Words, book, Angled),
                   Parts, PartDoubts)
    ;   Parts-PartDoubts = Parts0-[]
    ),
    findall(Doubt, once(layout_doubt(Clues, Doubt)), LayoutDoubts),
    append([WordDoubts, PartDoubts, LayoutDoubts], Doubts).

%   In columns, `Det the a every` is one rule, but may be meant as three.

layout_doubt(clues(Entries, none, none, Heads), doubt(words_in_a_row(Head), Place)) :-
    select(entry(Head, Fields, _, Place), Entries, Others),
    Fields = [_, _, _|_],
    \+ ( member(Field, Fields), ( is_head(Heads, Field) ; category_like(Field) ; Field == '|' ) ),
    \+ memberchk(Head, ['S', 'ROOT']),
    \+ memberchk(entry(Head, _, _, _), Others).

%   `aB -> ab` is a context-sensitive rule without its spaces.

layout_doubt(clues(Entries, _, none, Heads), doubt(run_together(Left), Place)) :-
    is_head(Heads, 'S'),
    \+ memberchk(entry(_, [_, _], _, _), Entries),
    member(entry(Left, _, _, Place), Entries),
    atom_chars(Left, [Small, Capital]),
    char_type(Small, lower(_)),
    char_type(Capital, upper(_)).

angled(Field) :-
    head_category(true, Field, Name),
    atom(Name),
    Name \== Field.

head_name(Angled, Field, Name) :-
    head_category(Angled, Field, Category),
    ( Category = features(Name, _) -> true ; Name = Category ).

%   Others has Field-Place for the first use of each field that has no rules.

other_fields(Entries, Heads, Others) :-
    findall(Field-Place,
            ( member(entry(_, [First|Fields], _, Place), Entries),
              member(Field, [First|Fields]),
              \+ is_head(Heads, Field),
              Field \== '|'
            ),
            Uses),
    sort(1, @<, Uses, Others).

%   In a file with both kinds of word, the more frequent kind decides. That is for files
%   which NLTK would take. Elsewhere one bare word shows that quotes are optional.

word_style(Clues, Lefts, Others, Style, Options, Words, Doubts) :-
    Clues = clues(Entries, Arrow, Position, Heads),
    Style = style(_, Layout, Mark, _, _, Angled),
    include(quoted_use, Others, Quoted),
    length(Quoted, QuotedCount),
    findall(Field-Place, bare_entry(Entries, Heads, Position, Field, Place), Uses),
    sort(1, @<, Uses, Bare),
    length(Bare, BareCount),
    (   Quoted == [],
        Layout-Angled == arrows-false,
        \+ memberchk(lexicon(true), Options),
        run_together(Lefts, Entries, Heads, Others)
    ->  Words = letters,
        findall(doubt(letters(Field), Place), wordlike(Others, Field, Place), Doubts)
    ;   Quoted == []
    ->  Words-Doubts = bare-[]
    ;   nltk_arrow(Arrow),
        Position \== first,
        memberchk(Mark, [absent, '[']),
        Angled == false
    ->  (   BareCount > QuotedCount
        ->  Bare = [Field-Place|_],
            Words-Doubts = bare-[doubt(some_quoted(Field), Place)]
        ;   Words-Doubts = quoted-[]
        )
    ;   Bare = [_|_]
    ->  Words-Doubts = bare-[]
    ;   Words-Doubts = quoted-[]
    ).

quoted_use(Field-_) :-
    quoted_field(Field).

nltk_arrow(Arrow) :-
    memberchk(Arrow, [->, -->, '→', '⟶', '–>']).

%   Field is an alternative all by itself, has no rules, and would pass for a word.

bare_entry(Entries, Heads, Position, Field, Place) :-
    member(entry(_, Fields, _, Place), Entries),
    alone(Fields, Position, Field),
    \+ is_head(Heads, Field),
    \+ quoted_field(Field),
    \+ memberchk(Field, ['ε', 'ϵ', '\'\'', '""', '|']),
    \+ ( sub_atom(Field, 0, 1, _, First), memberchk(First, ['[', '(', '{', <, ;]) ),
    \+ sub_atom(Field, _, _, _, '['),
    \+ category_like(Field).

%   Field is the only symbol of one of the alternatives in Fields.

alone([First|Fields], Position, Field) :-
    (   ( Fields = [] ; Fields = ['|'|_] ; Position == last, weight_next(Fields) )
    ->  Field = First
    ).
alone(Fields, Position, Field) :-
    is_list(Fields),
    once(append(_, ['|'|Rest], Fields)),
    alone(Rest, Position, Field).

weight_next([Field|_]) :-
    split_string(Field, "", "0123456789.eE-;:#[]()", [""]).

%   Books on formal languages write `S -> aSb | SS`.

run_together(Lefts, Entries, Heads, Others) :-
    forall(member(Left, Lefts), letter_name(Left)),
    \+ ( member(entry(_, Fields, _, _), Entries),
         nextto(First, Second, Fields),
         \+ sub_atom(First, _, _, 0, '|'),
         \+ sub_atom(Second, 0, _, _, '|'),
         \+ weight_next([Second])
       ),
    member(Field-_, Others),
    atomic_list_concat(Alternatives, '|', Field),
    member(Alternative, Alternatives),
    atom_chars(Alternative, Chars),
    include(alphanumeric, Chars, [_, _|_]),
    member(Char, Chars),
    is_head(Heads, Char),
    !.

alphanumeric(Char) :-
    char_type(Char, alnum).

letter_name(Name) :-
    atom_chars(Name, [Letter|Rest]),
    char_type(Letter, upper(_)),
    (   Rest = [Mark]
    ->  \+ char_type(Mark, csymf)
    ;   Rest == []
    ).

%   Such books keep to a few letters, so `id` and `Sam` are more likely words.

wordlike(Others, Field, Place) :-
    member(Field-Place, Others),
    \+ memberchk(Field, [eps, epsilon, lambda]),
    atom_chars(Field, Chars),
    nextto(First, Second, Chars),
    char_type(First, lower(_)),
    char_type(Second, lower(_)),
    member(Char, [First, Second]),
    \+ sub_atom(abcdexyz, _, _, _, Char),
    !.

%!  likely_notation(+Clues, +Rows, +Style, +Options, -Notation) is det.
%
%   Notation is the name for Style, or `nltk` if nothing speaks for another: the
%   file is then NLTK's, with whatever faults that reader finds.
%
%   @error `grammar` if the rows of a file without arrows make no grammar.

likely_notation(Clues, Rows, Style, Options, Notation) :-
    Clues = clues(Entries, Arrow, Position, Heads),
    Style = style(_, Layout, _, Words, Parts, Angled),
    (   \+ memberchk(entry(_, _, _, _), Entries)
    ->  Notation = nltk
    ;   Layout == columns,
        \+ memberchk(lexicon(true), Options),
        \+ hangs_together(Entries, Heads)
    ->  memberchk(entry(_, _, _, Place), Entries),
        raise(grammar, no_notation, Place)
    ;   like_nltk(Clues, Rows, Style, Options)
    ->  Notation = nltk
    ;   Position \== none
    ->  once(notation(Notation, _, Position, _, _))
    ;   Layout == arrows,
        Parts == none,
        ( Angled == true ; Arrow == '::=' )
    ->  Notation = bnf
    ;   once(( notation(Notation, Layout, none, Fixed, Parts), memberchk(Fixed, [Words, any]) ))
    ).

%   Any text is rows of fields. In a grammar, left sides recur on the right.

hangs_together(Entries, Heads) :-
    findall(Head, member(entry(Head, _, _, _), Entries), All),
    sort(All, Lefts),
    findall(Field,
            ( member(entry(_, Fields, _, _), Entries),
              ( Fields = items(Items) -> member(cat(Field), Items) ; member(Field, Fields) ),
              is_head(Heads, Field)
            ),
            Uses),
    sort(Uses, Used),
    length(Lefts, LeftCount),
    length(Used, UsedCount),
    (   ( memberchk('S', Lefts) ; memberchk('ROOT', Lefts) )
    ->  true
    ;   UsedCount > 0,
        UsedCount * 2 >= LeftCount,
        \+ ( member(entry(_, Fields, _, _), Entries),
             is_list(Fields),
             partition(is_head(Heads), Fields, _, [_, _, _, _, _, _|_])
           )
    ).

%   The file has nothing that NLTK's notation lacks, or has a fault that NLTK's
%   reader words best. Longer left sides are for check, which has that reader's.

like_nltk(clues(Entries, Arrow, Position, Heads), Rows, Style, Options) :-
    Style = style(_, arrows, Mark, Words, Parts, Angled),
    nltk_arrow(Arrow),
    (   memberchk(fault(long_left_side(_), _), Entries)
    ->  true
    ;   member(entry(Left, _, _, _), Entries),          % malformed features
        sub_atom(Left, Before, _, _, '['),
        Before > 0,
        ( Words == quoted -> true ; sub_atom(Left, _, _, _, =) ),
        \+ sole_token(Left, _)
    ->  true
    ;   Parts == none,
        Position \== first,
        memberchk(Mark, [absent, '[']),
        ( Words == quoted -> true ; Angled == false, \+ has_bare_word(Entries, Heads, Options) ),
        \+ ( member(lone(Field, _), Entries), ( is_head(Heads, Field) ; heading(Field) ) ),
        \+ memberchk(row([_, _], _, _), Rows),
        \+ ( member(directive(_, Place), Entries), memberchk(stray(_, Place), Rows) ),
        \+ has_commas(Entries, Heads),
        forall(member(entry(Field, _, _, _), Entries), sole_token(Field, cat(_)))
    ).

%   If NLTK's reader found a fault, and the only symbols without rules look like
%   categories, the file is more likely NLTK's with a slip.

has_bare_word(Entries, Heads, Options) :-
    member(entry(_, Fields, _, _), Entries),
    member(Field, Fields),
    \+ is_head(Heads, Field),
    \+ memberchk(Field, ['|', 'ε', 'ϵ', '\'\'', '""']),
    \+ sole_token(Field, probability(_)),
    (   memberchk(nltk(failed), Options)
    ->  sub_atom(Field, 0, 1, _, First),
        char_type(First, alnum),
        \+ category_like(Field)
    ;   true
    ),
    !.

has_commas(Entries, Heads) :-
    member(entry(_, Fields, _, _), Entries),
    member(Field, Fields),
    sub_atom(Field, Length, _, 0, ','),
    Length > 0,
    \+ is_head(Heads, Field),
    !.

%!  heading(+Field:atom) is semidet.
%
%   Field, alone on its line, is the title of a section.

heading(Field) :-
    split_string(Field, "", ":[]=-*", [Title]),
    string_lower(Title, Lower),
    memberchk(Lower, ["", "grammar", "lexicon", "productions", "rules", "vocabulary", "words"]).
