:- module(hornparse_state_views,
          [ state_view/5,               % +Method, +Rules, +Direction, +State, -View
            brief_value/2,              % +Value, -Brief
            nearest/2                   % +List, -Nearest
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../machinery/reductions', [conflict/4]).

/** <module> The state of a backtracking parser, as a trace shows it

A view is `view(Stack, Input, Conflicts)`. Stack and Input read in the order
of the sentence. The stack has body items, `found(Item)` where found and
sought symbols are mixed, `at(Item, From, To)` where positions matter, and
`cut(off)` for what is cut off. Conflicts are pairs Kind-RuleIds.
*/

%!  state_view(+Method, +Rules, +Direction, +State, -View) is det.
%
%   View shows State, without its trees.

state_view(_, _, _, done, view([], [], [])) :-
    !.
state_view(Method, Rules, Direction, State, view(Stack, Input, Conflicts)) :-
    State = state(Entries, Words),
    nearest(Entries, Top),
    convlist(shown(Method), Top, Items),
    open_words(Method, Entries, Words, Open),
    nearest(Open, Next),
    (   Method == shift_reduce
    ->  findall(Kind-Ids, conflict(Rules, State, Kind, Ids), Conflicts),
        reverse(Items, Forward)
    ;   Conflicts = [],
        Forward = Items
    ),
    (   Direction == 'right-to-left'
    ->  maplist(reverse, [Forward, Next], [Stack, Input])
    ;   Stack-Input = Forward-Next
    ).

%!  nearest(+List, -Nearest:list) is det.
%
%   Nearest has the first 40 of List, and then `cut(off)` if that is not all. A
%   parser that loops has an ever longer stack, and its trace would be
%   quadratic.

nearest(List, Nearest) :-
    length(First, 40),
    (   append(First, [_|_], List)
    ->  append(First, [cut(off)], Nearest)
    ;   Nearest = List
    ).

%!  brief_value(+Value, -Brief) is det.
%
%   Brief is the value of a variable in a move's clause, small enough to keep for
%   each step. A list is cut short, and an entry of the stack loses its tree.
%   Trees and tables stay unbound.

brief_value(Value, Brief) :-
    (   var(Value)
    ->  true
    ;   Value = [_|_]
    ->  brief_list(Value, 4, Brief)
    ;   brief(Value, Short)
    ->  Brief = Short
    ;   Brief = Value
    ).

brief_list(List, Most, Brief) :-
    (   List \= [_|_]
    ->  Brief = []
    ;   ( var(List) ; Most =:= 0 )
    ->  Brief = ['…']
    ;   List = [Value|Values],
        Brief = [First|Others],
        brief_value(Value, First),
        Fewer is Most - 1,
        brief_list(Values, Fewer, Others)
    ).

brief(by(_, _, _), _).
brief(rules(grammar(_), _), _).
brief(heads(_, _), _).
brief(reductions(_, _), _).
brief(seek(Symbol, _), seek(Symbol)).
brief(seek(Symbol, _, _, _), seek(Symbol)).
brief(found(Symbol, _), found(Symbol)).
brief(found(Symbol, _, _), found(Symbol)).

shown(_, cut(off), cut(off)).
shown(_, test(Id, Goal, Done), test(Id, Goal, Done)).
shown(Method, seek(Item, _), Item) :-
    Method \== shift_reduce.
shown(Method, found(Item, _), Shown) :-
    ( Method == shift_reduce -> Shown = Item ; Shown = found(Item) ).
shown(_, seek(Item, _, From-To, _), at(Item, From, To)).
shown(_, found(Item, _, From-To), found(at(Item, From, To))).

%   For the head-corner parser, the words among which it is looking.

open_words(Method, Entries, Words, Open) :-
    (   Method \== head_corner
    ->  Open = Words
    ;   member(seek(_, _, _, Low-High), Entries),
        ground(Low-High)
    ->  length(Before, Low),
        append(Before, Rest, Words),
        Count is High - Low,
        length(Open, Count),
        append(Open, _, Rest)
    ;   Open = []
    ).
