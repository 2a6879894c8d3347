:- module(hornparse_native,
          [ native_result/5             % +Name, +Form, +Tabled, +Task, -Result
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [call_nth/2, limit/2]).
:- use_module('../../support/errors', [raise/2, raise/3]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar',
              [grammar_module/4, grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../search/state_views', [nearest/2]).
:- use_module('../../grammar/goals', [goal_box/2, run_goal/3]).
:- use_module('../../grammar/tokens', [token/3, token_word/3]).
:- autoload('../../grammar/analysis', [left_recursions/2]).
:- autoload('../../grammar/backbone', [backbone_rules/2]).
:- use_module('../machinery/hazards', [refuse/4]).
:- use_module('../machinery/watch',
              [count_step/2, new_watch/3, record/2, recording/1, watch_events/2]).
:- use_module(table_growth, [check_answer/6, check_call/6]).
:- use_module(program,
              [nonterminal/5, program_predicates/4, rule_clause/4]).

/** <module> Parsing by Prolog's own search

The grammar is compiled to a program (see program.pl) and simply called. Each
clause reports when it is tried and when it exits, as moves like those of
search.pl. The stack on show is the chain of categories that are open.

With tabling, a context-free grammar runs without its tree argument. The
answers in the tables are then a chart, and stay few however many trees
there are.

The global variable `hornparse_native` has `run(Name, Task, Input, Table)`, where
Table is `none` or `table(Exits, Counts)`. `hornparse_native_path` has
`path(Step, Depth, Open)`, which backtracking restores.
*/

:- public try/5, exit/5, ends/3, opaque/7, word/3, known_tokens/3.

%!  native_result(+Name, +Form, +Tabled, +Task, -Result) is det.
%
%   Result (see forests.pl) is what the program of this Form finds. Tabled is
%   `true`, `false`, or `left_recursion` to table only the categories that need it.
%
%   With the option most_solutions(Count), which choosing.pl gives, the result is
%   Prolog's own answer, and is not brought into the engine's form.

native_result(Name, Form, Tabled, Task, Result) :-
    found(Name, Form, Tabled, Task, Found),
    (   Task = task(_, _, _, Options, _),
        option(most_solutions(_), Options)
    ->  arg(1, Found, Derivations),
        Result = solutions(Derivations)
    ;   Result = Found
    ).

found(Name, Form, Tabled, Task, Result) :-
    Task = task(Grammar, _, _, _, _),
    (   Tabled == false
    ->  answers(Name, style(Form, true, run), false, none, Task, Derivations),
        Result = derivations(Derivations)
    ;   ( grammar_property(Grammar, kind(context_free)) -> Trees = false ; Trees = true ),
        new_watch(none, true, Exits),
        setup_call_cleanup(
            trie_new(Counts),
            catch(answers(Name, style(Form, Trees, run), Tabled, table(Exits, Counts), Task,
                          Found),
                  error(type_error(Type, Culprit), Context),
                  not_for_tables(Type, error(type_error(Type, Culprit), Context))),
            trie_destroy(Counts)),
        watch_events(Exits, Arcs0),
        in_stable_order(Arcs0, Arcs),
        (   Trees == false
        ->  Result = items(Arcs)
        ;   in_stable_order(Found, Derivations),
            Result = both(Derivations, Arcs)
        )
    ).

not_for_tables(Type, Error) :-
    (   Type == free_of_attvar
    ->  raise(refusal, pending_constraint)
    ;   Type == acyclic_term
    ->  raise(limit, cyclic_solution)
    ;   throw(Error)
    ).

%   The order of a table's answers differs from one process to the next.

in_stable_order(Terms, Sorted) :-
    findall(Key-Term,
            ( member(Term, Terms), copy_term(Term, Key, _), numbervars(Key, 0, _) ),
            Pairs0),
    sort(1, @<, Pairs0, Pairs),
    findall(Term, member(_-Term, Pairs), Sorted).

answers(Name, Style, Tabled, Table, Task, Trees) :-
    Task = task(Grammar, Words, Start, Options, _),
    grammar_module(Grammar, program(Style, Tabled), compile(Style, Tabled, Grammar),
                   Module),
    nonterminal(Style, Grammar, Start, Tree, Call),
    compound_name_arguments(Input, words, Words),
    length(Words, Length),
    ( arg(1, Style, dcg) -> From-To = Words-[] ; From-To = 0-Length ),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    call_cleanup(
        findall(Finished,
                ( b_setval(hornparse_native, run(Name, Task, Input, Table)),
                  b_setval(hornparse_native_path, path(0, -1, [])),
                  functor(Call, Predicate, _),
                  current_predicate(Module:Predicate/_),
                  limit(Most, call_nth(whole(Table, Module:Call, From, To), Number)),
                  finished(Tree, Number, Task, Finished),
                  b_getval(hornparse_native_path, path(_, _, Open)),
                  report(accept, named([]), Open, To)
                ),
                Trees),
        abolish_module_tables(Module)).

%   A pushed-back token need not be a word, and Prolog's answers may be cyclic.

finished(Derivation, Number, task(Grammar, _, _, Options, _), Finished) :-
    (   option(most_solutions(Most), Options),
        Number > Most
    ->  arg(1, Derivation, Id),
        rule_place(Grammar, Id, Place),
        raise(limit, too_many_solutions(Most), Place)
    ;   var(Derivation)
    ->  true
    ;   \+ acyclic_term(Derivation)
    ->  arg(1, Derivation, Id),
        rule_place(Grammar, Id, Place),
        raise(limit, cyclic_solution, Place)
    ;   grammar_property(Grammar, program(_))
    ->  goal_box(Grammar, Box),
        copy_term(Derivation, Plain, _),
        with_words(Box, Plain, Finished)
    ;   Finished = Derivation
    ).

with_words(Box, Child0, Child) :-
    (   atom(Child0)
    ->  Child = Child0
    ;   nonvar(Child0),
        Child0 = by(Id, Category, Children0),
        integer(Id),
        is_list(Children0)
    ->  maplist(with_words(Box), Children0, Children),
        Child = by(Id, Category, Children)
    ;   token_word(Box, Child0, Child)
    ).

%   The table of a ground call is closed at its first answer, and the other
%   ways to that answer would go unseen.

whole(Table, Call, From, To) :-
    ( Table == none -> End = To ; true ),
    call(Call, From, End),
    End = To.

compile(Style, Tabled, Grammar, Module) :-
    program_predicates(Style, Grammar, Defined, Undefined),
    forall(( member(Indicator, Defined) ; member(Indicator, Undefined) ),
           dynamic(Module:Indicator)),
    findall(Indicator, tabled(Tabled, Style, Grammar, Defined, Indicator), Found),
    sort(Found, Tables),
    forall(member(Indicator, Tables), table(Module:Indicator)),
    forall(rule_clause(Style, Grammar, _, Clause), add_clause(Module, Clause)),
    (   arg(1, Style, positions)
    ->  assertz(Module:(word(Word, From, To) :- hornparse_native:word(Word, From, To)))
    ;   true
    ).

tabled(true, _, _, Defined, Indicator) :-
    member(Indicator, Defined).
tabled(left_recursion, Style, Grammar, _, Name/Arity) :-
    backbone_rules(Grammar, Rules),
    left_recursions(Rules, Loops),
    member(loop(Id, _, _, _), Loops),
    grammar_rule(Grammar, Id, Head, _),
    nonterminal(Style, Grammar, Head, _, Call),
    functor(Call, Name, Count),
    Arity is Count + 2.

add_clause(Module, Given) :-
    ( Given = (_ --> _) -> dcg_translate_rule(Given, Clause) ; Clause = Given ),
    assertz(Module:Clause).

%   What the compiled clauses call. All but word/3 and known_tokens/3 are nonterminals.

word(Word, From, To) :-
    b_getval(hornparse_native, run(_, _, Input, _)),
    Next is From + 1,
    arg(Next, Input, Word),
    To = Next.

ends(_, Words, Words).

known_tokens(Grammar, Words, Tokens) :-
    (   var(Words)
    ->  true
    ;   Words = [Word|Later]
    ->  Tokens = [Token|Others],
        ( var(Word) -> true ; goal_box(Grammar, Box), token(Box, Word, Token) ),
        known_tokens(Grammar, Later, Others)
    ;   Tokens = []
    ).

%   Body is called in the sandbox, on the tokens that the words stand for. It
%   gives the tree no node, only the words that it takes.

opaque(Grammar, Id, Body, Children0, Children, Words, Rest) :-
    goal_box(Grammar, Box),
    maplist(token(Box), Words, Tokens),
    run_goal(Grammar, Id, phrase(Body, Tokens, Left)),
    (   suffix_at(Tokens, Left, Words, Children0, Children, Unread)
    ->  Rest = Unread
    ;   is_list(Left),
        maplist(token(Box), Rest, Left),
        Children0 = Children
    ).

suffix_at(Tokens, Left, Words, Children0, Children, Rest) :-
    (   Tokens == Left
    ->  Children0-Rest = Children-Words
    ;   Tokens = [_|Tokens1],
        Words = [Word|Words1],
        Children0 = [Word|Children1],
        suffix_at(Tokens1, Left, Words1, Children1, Children, Rest)
    ).

try(Id, Head, entry(Here, Open), Here, Here) :-
    b_getval(hornparse_native, run(Name, Task, Input, Table)),
    b_getval(hornparse_native_path, path(_, _, Open)),
    (   Open = [open(_, _, Same, Count0)|_],
        ( Table == none -> same_term(Same, Here) ; Same == Here )   % a table gives copies
    ->  true
    ;   Count0 = 0
    ),
    Count is Count0 + 1,
    (   Table = table(_, Seen)
    ->  Task = task(Grammar, _, _, _, _),
        position(Here, Input, At),
        ( compound(Head) -> check_call(Grammar, Seen, Id, Head, At, Count) ; true )
    ;   check_nesting(Name, Task, Open, Count)
    ),
    report(try(Id), called(Head, Here, none), [open(Id, Head, Here, Count)|Open], Here).

exit(Id, Head, entry(Start, Open), Here, Here) :-
    b_getval(hornparse_native, run(_, Task, Input, Table)),
    (   Table = table(Exits, Seen)
    ->  Task = task(Grammar, _, _, _, _),
        once(grammar_rule(Grammar, Id, Head, Items)),
        exclude(is_goal, Items, Body),
        position(Start, Input, From),
        position(Here, Input, To),
        ( compound(Head) -> check_answer(Grammar, Seen, Id, Head, From, To) ; true ),
        record(Exits, arc(Head, Body, [], From, To))
    ;   true
    ),
    report(exit(Id), called(Head, Start, Here), Open, Here).

is_goal(goal(_)).
is_goal(control(_, _)).

%   Arguments and cuts can end a left recursion, so a unification grammar is
%   stopped only once it is seen to go round without reading.

check_nesting(Name, task(Grammar, _, _, Options, _), Open, Count) :-
    (   Count > 10,
        once(current_limit(category_depth, Most)),
        Count > Most,
        grammar_property(Grammar, kind(unification)),
        \+ option(max_steps(_), Options)
    ->  findall(Id, limit(Most, member(open(Id, _, _, _), Open)), Ids),
        msort(Ids, Sorted),
        clumped(Sorted, Tally),
        sort(2, @>=, Tally, [Commonest-_|_]),
        refuse(Name, nesting(Most), Grammar, Commonest)
    ;   true
    ).

position(Here, Input, Position) :-
    (   integer(Here)
    ->  Position = Here
    ;   compound_name_arity(Input, _, Length),
        length(Here, Left),
        Position is Length - Left
    ).

%   A tabled call may go on long after its caller, so it is shown without that.

report(Action, Values, Open, Here) :-
    b_getval(hornparse_native, run(_, task(_, Words, _, _, Watch), _, Table)),
    count_step(Watch, Number),
    b_getval(hornparse_native_path, path(Last, Depth0, _)),
    (   Table == none
    ->  Parent-Shown = Last-Open,
        Depth is Depth0 + 1
    ;   Parent is Number - 1,
        Depth = 0,
        ( Action = try(_), Open = [Own|_] -> Shown = [Own] ; Shown = [] )
    ),
    b_setval(hornparse_native_path, path(Number, Depth, Open)),
    (   recording(Watch)
    ->  nearest(Shown, Innermost),
        findall(Item,
                ( member(Frame, Innermost),
                  ( Frame = open(_, Head, _, _) -> Item = cat(Head) ; Item = Frame )
                ),
                Stack),
        (   integer(Here)
        ->  length(Read, Here),
            append(Read, Rest, Words)
        ;   Rest = Here
        ),
        nearest(Rest, Input),
        record(Watch, fired(Values, move(Action, Parent, Depth, view(Stack, Input, []))))
    ;   true
    ).
