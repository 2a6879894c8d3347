:- module(hornparse_move_steps,
          [ move_steps/4                % +Implementation, +Grammar, +Events, -Steps
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module(step_words,
              [numbered_rule_text/3, rule_places/3, symbol_texts/3, value_texts/3]).

/** <module> The moves of a backtracking parser, in words

The events are those of search/search.pl. The book's shift-reduce program and
Prolog's own search record theirs in the same form, but for the values of the
clause. Those are one of

  - a list, with one for each variable in the order of the clause
  - `named(Pairs)`, with Name-Value for some variables
  - `called(Category, From, To)`, for the head of a clause made from a rule
*/

%!  move_steps(+Implementation, +Grammar, +Events:list, -Steps:list) is det.
%
%   Steps are as cited_clauses/5 takes them.

move_steps(Implementation, Grammar, Events, Steps) :-
    setup_call_cleanup(trie_new(Known),
                       foldl(move_step(Implementation, Grammar, Known), Events, Steps,
                             1-none, _),
                       trie_destroy(Known)).

move_step(Implementation, Grammar, Known, Event,
          step(Number, Action, Rule, stack(Stack, Input, Parent, Depth, Conflicts),
               Comment, fired(Source, Places, Show)),
          Number-Previous, Next-Source) :-
    Event = fired(Values, move(Move, Parent, Depth, view(Entries, Words, Met))),
    Next is Number + 1,
    once(source(Implementation, Move, Previous, Source)),
    ( move_rule(Move, Id) -> rule_places(Grammar, Id, Places) ; Places = [] ),
    Show = hornparse_move_steps:shown_values(Grammar, Values),
    functor(Move, Action, _),
    convlist(entry_item, Entries, Items),
    (   ground(Items)
    ->  maplist(known_text(Grammar, Known), Items, Texts)
    ;   symbol_texts(Grammar, Items, Texts)
    ),
    foldl(entry_text, Entries, Stack, Texts, []),
    maplist(input_text, Words, Input),
    maplist(conflict(Grammar), Met, Conflicts),
    once(subject(Move, Grammar, Rule, Arguments)),
    (   Parent =:= Number - 1
    ->  Opening = ""
    ;   Parent =:= 0
    ->  Opening = "Back at the beginning, "
    ;   format(string(Opening), "Back at step ~d, ", [Parent])
    ),
    comment(Action, Format),
    format(string(Rest), Format, Arguments),
    sentence(Opening, Rest, Comment).

%   The clause that made a move. In Prolog's own search that is a rule of the
%   grammar, and the one that accepts is the one that has just exited.

source(strategy(_, search(Method), _), Move, _, matching(Module:Head)) :-
    atom_concat(hornparse_, Method, Module),
    (   Move = start(_)
    ->  Head = initial(_, _, _, _)
    ;   functor(Move, Name, Arity),
        functor(Action, Name, Arity),
        Head = move(Action, _, _, _)
    ).
source(strategy(_, native(_, _), _), Move, Previous, Source) :-
    ( move_rule(Move, Id) -> Source = rule(Id) ; Source = Previous ).
source(textbook(_), Move, _, nth(hornparse_textbook_shift_reduce:shift_reduce/3, Nth)) :-
    member(Move-Nth, [accept-1, reduce(_)-2, tag(_)-2, shift(_)-3]).

move_rule(test(test(Id, _, _)), Id) :-
    !.
move_rule(Move, Id) :-
    \+ symbol_move(Move, _),
    Move =.. [_, Id].

:- public shown_values/5.

shown_values(Grammar, Values, Clause, Names, Texts) :-
    (   Values = named(Given)
    ->  findall(Name-Value, ( member(Name=_, Names), memberchk(Name-Value, Given) ), Pairs)
    ;   (   Values = called(Category, From, To)
        ->  called_head(Clause, Category, From, To)
        ;   term_variables(Clause, Values)
        ),
        maplist(named_value, Names, Named),
        finite_term(Named, Pairs)
    ),
    value_texts(Grammar, Pairs, Texts).

named_value(Name=Value, Name-Value).

%   The head has the category's arguments, a tree, and perhaps two positions,
%   which the printed program counts from 1.

called_head(Clause, Category, From, To) :-
    once(( Clause = (Left --> _), ( Left = (Head, _) ; Left = Head )
         ; Clause = (Head :- _)
         ; Clause = Head
         )),
    Category =.. [_|Own],
    Head =.. [_|Arguments],
    append(Own, [_Tree|Positions], Arguments),
    (   Positions = [First, Last]
    ->  First is From + 1,
        ( integer(To) -> Last is To + 1 ; true )
    ;   true
    ).

%   The same few symbols fill the stacks of thousands of steps.

known_text(Grammar, Known, Item, Text) :-
    (   trie_lookup(Known, Item, Stored)
    ->  Text = Stored
    ;   symbol_texts(Grammar, [Item], [Text]),
        trie_insert(Known, Item, Text)
    ).

sentence(Opening, Rest, Sentence) :-
    (   Opening == ""
    ->  sub_string(Rest, 0, 1, _, First),
        sub_string(Rest, 1, _, 0, Tail),
        string_upper(First, Capital),
        string_concat(Capital, Tail, Sentence)
    ;   string_concat(Opening, Rest, Sentence)
    ).

entry_item(Entry, Item) :-
    (   ( Entry = found(Inner) ; Entry = at(Inner, _, _) )
    ->  entry_item(Inner, Item)
    ;   Entry \= cut(_),
        Item = Entry
    ).

entry_text(Entry, Text, Texts0, Texts) :-
    (   Entry = cut(_)
    ->  Text-Texts = "…"-Texts0
    ;   Entry = found(Inner)
    ->  entry_text(Inner, Plain, Texts0, Texts),
        format(string(Text), "[~w]", [Plain])
    ;   Entry = at(_, From, To)
    ->  Texts0 = [Plain|Texts],
        maplist(place_text, [From, To], [Left, Right]),
        format(string(Text), "~w:~w-~w", [Plain, Left, Right])
    ;   Texts0 = [Text|Texts]
    ).

place_text(Place, Text) :-
    ( var(Place) -> Text = ? ; Text = Place ).

input_text(Word, Text) :-
    ( Word == cut(off) -> Text = "…" ; term_text(Word, Text) ).

%   Pushback can put a variable into the input.

term_text(Word, Text) :-
    ( atom(Word) -> atom_string(Word, Text) ; Text = "_" ).

conflict(Grammar, Kind-Ids, conflict(Kind, Rules)) :-
    maplist(numbered_rule_text(Grammar), Ids, Rules).

%   The rule of a move, and what its comment is about.

subject(accept, _, "", []).
subject(Move, Grammar, "", Texts) :-
    symbol_move(Move, Item),
    symbol_texts(Grammar, [Item], Texts).
subject(Move, Grammar, Rule, [Head, Rule]) :-
    move_rule(Move, Id),
    numbered_rule_text(Grammar, Id, Rule),
    grammar_rule(Grammar, Id, Category, _),
    functor(Category, Head, _).

symbol_move(start(Category), cat(Category)).
symbol_move(attach(Category), cat(Category)).
symbol_move(match(Word), word(Word)).
symbol_move(shift(Word), word(Word)).
symbol_move(select(Word), word(Word)).
symbol_move(tag(Word), word(Word)).
symbol_move(test(Test), Test).

comment(start, "the parser sets out to find ~w.").
comment(accept, "the sentence is accepted: nothing is left to find, and no word to read.").
comment(expand, "the parser seeks ~w, so it replaces it by the body of ~w.").
comment(match, "the parser seeks the word ~w and finds it in the input.").
comment(test, "the goal ~w is called and succeeds.").
comment(shift, "the next word, ~w, moves onto the stack.").
comment(tag, "the word ~w stands among categories in a rule, so it is made one.").
comment(reduce, "the top of the stack becomes ~w, because it is the body of ~w.").
comment(project, "what was just found is a corner of ~w, which can lead to the goal, \c
                  so the rest of ~w is sought.").
comment(attach, "the ~w that was found is what the parser sought, so both are removed.").
comment(empty, "an empty ~w can lead to the goal, so one is assumed by ~w.").
comment(select, "the word ~w is picked, because it can be the head of what is sought.").
comment(try, "a call of ~w enters the clause for ~w.").
comment(exit, "the call of ~w succeeds, because the whole body of ~w has.").
