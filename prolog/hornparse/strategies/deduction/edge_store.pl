:- module(hornparse_deduction_chart,
          [ new_chart/4,                % +Rules, +Task, +Predicting, -Chart
            chart_rules/2,              % +Chart, -Rules
            read_word/3,                % +Chart, -Position, -Events
            enter/4,                    % +Item, +Number, +Chart, -Events
            settled/3,                  % +Chart, +Item0, -Item
            is_goal/2,                  % +Chart, +Item
            bucket/4                    % +Shelf, ?Position, ?Key, -Bucket
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(assoc), [empty_assoc/1, gen_assoc/3, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../machinery/rule_index',
              [ is_test/1, key_category/2, left_link/3, rules_grammar/2,
                run_test/2, symbol_key/2
              ]).

/** <module> The chart of the agenda engine

    chart(Rules, Kind, Input, Waiting, Starts, Ends, Leftward, Predicted)
    input(Words, Read, Top, Start, Islands)

The last five are _shelves_: for each position, a tree from the key of a symbol
to `bucket(First, Entries)`. First is the number of the oldest edge in it.
file/6 alone changes a shelf.

When an edge enters, the premises that it makes true for the first time are
its _events_. Each is `Premise-Reason`; inference.pl lists both.

What is wanted or predicted is known by name alone. So a category has only
the values that its own words give it, as in the engine, and prediction cannot
grow categories without end.
*/

%!  new_chart(+Rules, +Task, +Predicting:boolean, -Chart) is det.
%
%   Chart is empty. It follows the link table only if Predicting.

new_chart(Rules, task(_, Words, Start, Options, _), Predicting, Chart) :-
    rules_grammar(Rules, Grammar),
    grammar_property(Grammar, kind(Kind)),
    grammar_memo(Grammar, top_category, top_category(Grammar, start), Top),
    compound_name_arguments(Array, words, Words),
    length(Words, Length),
    Middle is (Length + 1) // 2,
    option(islands(Islands), Options, [Middle]),
    Size is Length + 1,
    empty_assoc(Empty),
    maplist(filled_array(Size, Empty), [Waiting, Starts, Ends, Leftward, Shelf]),
    ( Predicting == true -> Predicted = Shelf ; Predicted = none ),
    Chart = chart(Rules, Kind, input(Array, -1, Top, Start, Islands),
                  Waiting, Starts, Ends, Leftward, Predicted).

%   The head of the first arc must not be a category of the grammar.

top_category(Grammar, Name, Top) :-
    (   grammar_rule(Grammar, _, Head, Body),
        memberchk(cat(Name), [cat(Head)|Body])
    ->  atom_concat(Name, '\'', Primed),
        top_category(Grammar, Primed, Top)
    ;   Top = Name
    ).

%!  chart_rules(+Chart, -Rules) is det.
%
%   Chart is filled by Rules.

chart_rules(Chart, Rules) :-
    arg(1, Chart, Rules).

%!  read_word(+Chart, -Position:integer, -Events:list) is semidet.
%
%   Go on to the next Position, beginning with 0. Fails after the last word.

read_word(Chart, To, [Event-Reason, position(To)-position(To)]) :-
    arg(3, Chart, Input),
    Input = input(Words, From, Top, Start, _),
    To is From + 1,
    (   To =:= 0
    ->  Event-Reason = start(Top, Start)-start
    ;   arg(To, Words, Word),
        Event-Reason = word(Word, From, To)-word(To)
    ),
    setarg(2, Input, To).

%!  enter(+Item, +Number:integer, +Chart, -Events:list) is det.
%
%   Put edge Number into Chart.

enter(arc(Head, Found, Wanted, From, To), Number, Chart, [Entry|Events]) :-
    Entry = arc(Head, Found, Wanted, From, To)-part(Number),
    Chart = chart(_, _, _, Waiting, Starts, Ends, _, Predicted),
    (   Wanted = [Next|_]
    ->  symbol_key(Next, Key),
        file(Waiting, To, Key, Number, Entry, New),
        (   New == true,
            Key \== []
        ->  key_category(Key, Category),
            Events = [wanted(Category, To)-wanted(Number)|Predictions],
            predict(Predicted, Chart, Category, To, Number, Predictions)
        ;   Events = []
        )
    ;   file(Waiting, To, 0, Number, Entry, _),
        symbol_key(cat(Head), Key),
        Constituent = constituent(Head, From, To),
        (   bucket(Starts, From, Key, bucket(_, Entries)),
            member(Known-_, Entries),
            Known =@= Constituent
        ->  Events = []
        ;   Events = [Event],
            Event = Constituent-part(Number),
            file(Starts, From, Key, Number, Event, _),
            file(Ends, To, Key, Number, Event, _)
        )
    ).
enter(leftward(Head, Before, Found, After, From, To), Number, Chart, [Entry|Events]) :-
    Entry = leftward(Head, Before, Found, After, From, To)-part(Number),
    Before = [Next|_],
    symbol_key(Next, Key),
    arg(7, Chart, Leftward),
    file(Leftward, From, Key, Number, Entry, New),
    (   New == true,
        Key \== []
    ->  key_category(Key, Category),
        Events = [wanted_before(Category, From)-wanted(Number)]
    ;   Events = []
    ).

predict(Predicted, Chart, Goal, At, Number, Events) :-
    (   Predicted == none
    ->  Events = []
    ;   chart_rules(Chart, Rules),
        findall(Corner, left_link(Rules, Corner, Goal), Corners),
        foldl(predict_corner(Predicted, At, Number), Corners, Events, [])
    ).

predict_corner(Predicted, At, Number, Corner, Events0, Events) :-
    symbol_key(cat(Corner), Key),
    (   bucket(Predicted, At, Key, _)
    ->  Events0 = Events
    ;   file(Predicted, At, Key, Number, Corner, _),
        Events0 = [predicted(Corner, At)-predicted(Number)|Events]
    ).

file(Shelf, Position, Key, Number, Entry, New) :-
    Index is Position + 1,
    arg(Index, Shelf, Buckets0),
    (   get_assoc(Key, Buckets0, Bucket)
    ->  New = false,
        Bucket = bucket(_, Entries),
        setarg(2, Bucket, [Entry|Entries])
    ;   New = true,
        put_assoc(Key, Buckets0, bucket(Number, [Entry]), Buckets),
        setarg(Index, Shelf, Buckets)
    ).

%!  bucket(+Shelf, ?Position, ?Key, -Bucket) is nondet.
%
%   Bucket is filed on Shelf under Position and Key.

bucket(Shelf, Position, Key, Bucket) :-
    (   integer(Position)
    ->  Index is Position + 1,
        arg(Index, Shelf, Buckets)
    ;   arg(Index, Shelf, Buckets),
        Position is Index - 1
    ),
    (   var(Key)
    ->  gen_assoc(Key, Buckets, Bucket)
    ;   get_assoc(Key, Buckets, Bucket)
    ).

%!  settled(+Chart, +Item0, -Item) is nondet.
%
%   Item is Item0 after the tests that its dot has reached. An arc that has
%   grown all the way to the left becomes a plain one.

settled(Chart, Item0, Item) :-
    (   Item0 = leftward(Head, Before0, Found, After, From, To)
    ->  (   Before0 == []
        ->  settled(Chart, arc(Head, Found, After, From, To), Item)
        ;   Before0 = [Test|Before],
            is_test(Test)
        ->  settled(Chart, leftward(Head, Before, [Test|Found], After, From, To), Item)
        ;   Item = Item0
        )
    ;   Chart = chart(_, context_free, _, _, _, _, _, _)
    ->  Item = Item0
    ;   Item0 = arc(Head, Found0, Wanted0, From, To),
        pass_tests(Found0, Wanted0, Found, Wanted),
        include(is_test, Found, Tests),
        chart_rules(Chart, Rules),
        maplist(run_test(Rules), Tests),
        Item = arc(Head, Found, Wanted, From, To),
        acyclic_term(Item),
        (   term_attvars(Item, [])
        ->  true
        ;   memberchk(test(Id, _, _), Tests),
            rules_grammar(Rules, Grammar),
            rule_place(Grammar, Id, Place),
            raise(refusal, pending_constraint, Place)
        )
    ).

pass_tests([Item|Items], Wanted0, [Item|Found], Wanted) :-
    pass_tests(Items, Wanted0, Found, Wanted).
pass_tests([], Wanted0, Found, Wanted) :-
    (   Wanted0 = [Test|Rest],
        is_test(Test)
    ->  pass_tests([Test], Rest, Found, Wanted)
    ;   Found-Wanted = []-Wanted0
    ).

%!  is_goal(+Chart, +Item) is semidet.
%
%   Item is a complete arc of the start symbol over all the words.

is_goal(Chart, arc(Head, _, [], 0, To)) :-
    arg(3, Chart, input(Words, _, _, Start, _)),
    compound_name_arity(Words, _, To),
    \+ Head \= Start.
