:- module(hornparse_lexicon_file,
          [ listed_entries/4            % +Lines, +Name, +GrammarLines, -Statements
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module('../nltk/nltk_tokens', [sole_token/2]).
:- use_module(bare_symbols, [underscored/2]).
:- use_module(field_tokens, [is_head/2]).
:- use_module(notation_table, [weight_number/2]).
:- use_module(rule_rows, [rule_rows/5]).

/** <module> A lexicon in a file of its own

A lexicon that is written as rules is read as a grammar is. This module reads
the other kind, a list:

    NP otters 0.75          a category and a word, with a weight or without
    Det: the, a             a category and its words
    otters  NP 3  V 1       a word and its categories, as BitPar has it

The grammar tells which column is which: it mentions the categories.
*/

%!  listed_entries(+Lines, +Name, +GrammarLines, -Statements:list) is semidet.
%
%   Statements are the `rule/4` terms for the lexicon in Lines, after a
%   `notation/2` with any doubts. Fails if Lines are written as rules.
%
%   @error `grammar` if no column has the categories of GrammarLines.

listed_entries(Lines, Name, GrammarLines, [notation(list, Doubts)|Rules]) :-
    rule_rows(Lines, Name, any, Arrow, Rows),
    foldl(row_fields(Arrow), Rows, Entries, []),
    Entries = [_-Place|_],
    \+ forall(member([First|_]-_, Entries), weight_number(First, _)),
    setup_call_cleanup(
        trie_new(Known),
        once(( forall(mentioned(GrammarLines, Symbol), trie_update(Known, Symbol, true)),
               order(Entries, Known, Order),
               entries(Order, Arrow, Entries, Lines, Known, Place, Rules, Doubts)
             )),
        trie_destroy(Known)).

row_fields(Arrow, Row) -->
    (   { Row = row(Left, Right, Place) }
    ->  { append(Left, Right, Fields) },
        (   { Fields = [_, _|_] }
        ->  [Fields-Place]
        ;   { Arrow == none }
        ->  short(Fields, Place)
        ;   []
        )
    ;   { Row = stray(Fields, Place), memberchk(Arrow, [:, =]) }
    ->  short(Fields, Place)
    ;   []
    ).

short(Fields, Place) -->
    (   { Fields = [Field], downcase_atom(Field, Title), memberchk(Title, [lexicon, 'lexicon:'])
        ; Fields == []
        }
    ->  []
    ;   { raise(grammar, bad_lexicon_line, Place) }
    ).

mentioned(Lines, Symbol) :-
    member(Line, Lines),
    \+ sub_string(Line, 0, _, _, "# "),
    (   split_string(Line, " \t", "", Pieces)
    ;   split_string(Line, " \t()[]{}<>,|*+?.;'\"", "", Pieces)
    ),
    member(Piece, Pieces),
    atom_string(Symbol, Piece).

order(Entries, Known, Order) :-
    include(known_first(Known), Entries, Firsts),
    include(known_later(Known), Entries, Laters),
    length(Firsts, FirstCount),
    length(Laters, LaterCount),
    (   FirstCount + LaterCount =:= 0
    ->  Order = unknown
    ;   FirstCount >= LaterCount
    ->  Order = category_first
    ;   Order = word_first
    ).

known_first(Known, [First|_]-_) :-
    category(Known, First, _).

known_later(Known, [_|Fields]-_) :-
    member(Field, Fields),
    \+ weight_number(Field, _),
    category(Known, Field, _),
    !.

category(Known, Field, Category) :-
    (   is_head(Known, Field)
    ->  Category = Field
    ;   split_string(Field, "", ",<>'\"", [Bare]),
        atom_string(Category, Bare),
        Category \== '',
        is_head(Known, Category)
    ).

entries(unknown, Arrow, _, _, _, Place, _, _) :-
    memberchk(Arrow, [none, :, =]),
    raise(grammar, unrelated_lexicon, Place).
entries(category_first, Arrow, Entries, Lines, _, _, Rules, Doubts) :-
    memberchk(Arrow, [none, :, =]),
    (   forall(member(Fields-_, Entries), weighted(Fields, _, _))
    ->  Reading = weighted
    ;   findall(Category, member([Category|_]-_, Entries), Categories),
        sort(Categories, Distinct),
        length(Categories, Count),
        length(Distinct, Count)
    ->  Reading = lists
    ;   Reading = phrases
    ),
    foldl(category_entries(Reading), Entries, Rules, []),
    findall(doubt(word_list, Place),
            once(( Reading-Arrow == lists-none,
                   \+ ( member(Line, Lines), sub_string(Line, _, _, _, ",") ),
                   memberchk([_, _, _]-Place, Entries)
                 )),
            Doubts).
entries(word_first, _, Entries, _, Known, _, Rules, Doubts) :-
    foldl(word_entries(Known), Entries, Found, []),
    exclude(is_doubt, Found, Rules),
    ( member(Doubt, Found), is_doubt(Doubt) -> Doubts = [Doubt] ; Doubts = [] ).

is_doubt(doubt(_, _)).

weighted(Fields, Before, Weight) :-
    Fields = [_, _, _|_],
    last(Fields, Last),
    weight_number(Last, Weight),
    append(Before, [_], Fields).

%   `PN New York` is one entry, unless each category has a single line: then the
%   line lists its words. Commas and bars always part entries.

category_entries(Reading, Fields0-Place) -->
    {   Reading == weighted
    ->  once(weighted(Fields0, [Category|Fields], Weight))
    ;   Fields0 = [Category|Fields],
        Weight = none
    },
    { (   Reading \== weighted,
          parted(Fields, [First, Second|Others])
      ->  Phrases = [First, Second|Others]
      ;   Reading == lists
      ->  findall([Field], member(Field, Fields), Phrases)
      ;   Phrases = [Fields]
      )
    },
    foldl(entry(Category, Weight, Place), Phrases).

parted([], []).
parted([Field|Fields], Phrases) :-
    (   Fields = ['|'|Rest]
    ->  Phrases = [[Field]|Later],
        parted(Rest, Later)
    ;   atom_concat(Word, ',', Field),
        Word \== ''
    ->  Phrases = [[Word]|Later],
        parted(Fields, Later)
    ;   parted(Fields, Later0),
        ( Later0 = [Words|Later] -> true ; Words-Later = []-[] ),
        Phrases = [[Field|Words]|Later]
    ).

entry(Category, Weight, Place, Fields) -->
    { maplist(word_item, Fields, Body) },
    [rule(Category, Body, Weight, Place)].

word_item(Field, word(Word)) :-
    (   sub_atom(Field, 0, 1, _, Quote),
        memberchk(Quote, ['\'', '"']),
        sole_token(Field, word(Quoted))
    ->  Word = Quoted
    ;   underscored(Field, Marked)
    ->  Word = Marked
    ;   Word = Field
    ).

%   The word goes on up to the first category that the grammar mentions.

word_entries(Known, [First|Fields]-Place) -->
    { (   append(More, [Field|Later], Fields),
          \+ weight_number(Field, _),
          category(Known, Field, _),
          \+ ( member(Other, More), weight_number(Other, _) )
      ->  Words-Tags = [First|More]-[Field|Later]
      ;   Words-Tags = [First]-Fields
      )
    },
    tags(Tags, first, Words, Known, Place).

tags([], _, _, _, _) --> [].
tags([Field|Fields0], Which, Words, Known, Place) -->
    {   Fields0 = [Next|Fields],
        split_string(Next, "", ",", [Digits]),
        atom_string(Number, Digits),
        weight_number(Number, Weight)
    ->  true
    ;   Fields-Weight = Fields0-none
    },
    (   { Field == '|' }
    ->  []
    ;   { category(Known, Field, Category) ; Which == first, Category = Field }
    ->  entry(Category, Weight, Place, Words)
    ;   [doubt(unused_column(Field), Place)]
    ),
    tags(Fields, later, Words, Known, Place).
