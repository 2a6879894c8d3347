:- module(hornparse_referee,
          [ referee/5,                  % +Game, +State, +Moves, -Trace, -Verdict
            shortlist/3                 % +Offers, +Needed, -Shortlist
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [nth1/3]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module('../../support/errors', [message_text/2]).

/** <module> Judging a student's moves

A student plays a parser, and the clauses of that very parser say whether each
move is legal. This file knows no parser. A _game_ is `Module:Setup`, where
Module has these predicates, each with Setup as its first argument:

| `legal(+Move, +State0, -State)`    | makes the move, or fails                         |
| `objection(+Move, +State, -Why)`   | says why it has failed; it fails on nonsense     |
| `label(+Move, -Text)`              | names a move                                     |
| `offers(+State, -Offers)`          | pairs Move-Span, legal or not; see `choices`     |
| `standing(+State, -Status, -Note)` | `open`, `stuck` or `won`, and a note on that     |
| `outlook(+State, -Outlook)`        | `next(Move, Remark)`, `over`, `lost`, `unknown`  |
| `trace(+State, -Trace)`            | the steps so far                                 |

Objections, notes and remarks are terms that messages/practice.pl words. The
verdict is a dict, with only what JSON can hold:

| `moves`   | the legal moves, up to the first that is not                           |
| `played`  | a label for each of them                                               |
| `refusal` | why the next one was illegal, or `null`                                |
| `status`  | "open", "stuck" or "won"                                               |
| `message` | a sentence on the status, which gives nothing away                     |
| `choices` | dicts of `move`, `label`, `group` and `span`; if `span` is true, the   |
|           | student adds two positions to the move                                 |
| `hint`    | a dict of `text`, a good `move` or `null`, and `keep`: `null`, or how  |
|           | many of the moves to keep before that one                              |
| `rules`   | the rules that the parser uses, if they are not those of the user      |
*/

%!  referee(+Game, +State, +Moves:list, -Trace, -Verdict:dict) is det.
%
%   Play Moves from the first State of Game.

referee(Game, First, Given, Trace, Verdict) :-
    Game = Module:Setup,
    play(Given, Game, [First], States, Moves, Refusal),
    States = [State|_],
    Module:trace(Setup, State, Trace),
    Module:standing(Setup, State, Status, Note),
    maplist(Module:label(Setup), Moves, Played),
    ( Status == won -> Offers = [] ; Module:offers(Setup, State, Offers) ),
    maplist(choice(Game), Offers, Choices),
    hint(Game, States, Played, Hint),
    maplist(plain_move, Moves, Plain),
    atom_string(Status, StatusText),
    said(Note, Message),
    get_dict(shown_rules, Setup, Rules),
    Verdict = verdict{ moves: Plain, played: Played, refusal: Refusal, status: StatusText,
                       message: Message, choices: Choices, hint: Hint, rules: Rules
                     }.

%   States has the latest first.

play([], _, States, States, [], null).
play([Given|Later], Module:Setup, [State0|Earlier], States, Moves, Refusal) :-
    catch(judged(Module:Setup, Given, State0, Judgement),
          error(hornparse(grammar, Problem), Place),        % in a goal of the grammar
          Judgement = failed(error(hornparse(grammar, Problem), Place))),
    (   Judgement = legal(Move, State)
    ->  Moves = [Move|Rest],
        play(Later, Module:Setup, [State, State0|Earlier], States, Rest, Refusal)
    ;   States-Moves = [State0|Earlier]-[],
        (   Judgement = illegal(Why)
        ->  said(Why, Refusal)
        ;   Judgement = failed(Error),
            message_text(Error, Refusal)
        )
    ).

judged(Module:Setup, Given, State0, Judgement) :-
    (   read_move(Given, Move),
        Module:legal(Setup, Move, State0, State)
    ->  Judgement = legal(Move, State)
    ;   Module:standing(Setup, State0, won, _)
    ->  Judgement = illegal(game_over)
    ;   read_move(Given, Move),
        Module:objection(Setup, Move, State0, Why)
    ->  Judgement = illegal(Why)
    ;   Judgement = illegal(no_such_move)
    ).

%   Inside, the move ["reduce", 3] is the term reduce(3).

read_move(Given, Move) :-
    is_list(Given),
    maplist(move_part, Given, [Name|Arguments]),
    atom(Name),
    Move =.. [Name|Arguments].

move_part(Given, Part) :-
    (   string(Given)
    ->  atom_string(Part, Given)
    ;   ( atom(Given) ; integer(Given) )
    ->  Part = Given
    ).

plain_move(Move, Plain) :-
    Move =.. Parts,
    maplist(plain_part, Parts, Plain).

plain_part(Part, Plain) :-
    ( integer(Part) -> Plain = Part ; atom_string(Part, Plain) ).

choice(Module:Setup, Move-Span, choice{move: Plain, label: Label, group: Group, span: Span}) :-
    plain_move(Move, Plain),
    Plain = [Group|_],
    Module:label(Setup, Move, Label).

%   The wrong turn is the move after the last state that could reach a parse.

hint(Module:Setup, [State|Earlier], Played, hint{text: Text, move: Plain, keep: Keep}) :-
    Module:outlook(Setup, State, Outlook),
    (   Outlook = next(Move, Remark)
    ->  Module:label(Setup, Move, Label),
        Advice-Keep = try(Label, Remark)-null
    ;   Outlook \== lost
    ->  Advice-Keep = Outlook-null
    ;   last_hope(Earlier, Module:Setup, Kept, Then)
    ->  Number is Kept + 1,
        nth1(Number, Played, Wrong),
        Keep = Kept,
        (   Then = next(Move, _)
        ->  Module:label(Setup, Move, Label),
            Advice = wrong_turn(Number, Wrong, Label)
        ;   Advice = lost_since(Number, Wrong)
        )
    ;   Advice-Keep = no_parse-null
    ),
    ( var(Move) -> Plain = null ; plain_move(Move, Plain) ),
    said(Advice, Text).

last_hope([State|Earlier], Module:Setup, Kept, Then) :-
    Module:outlook(Setup, State, Outlook),
    (   Outlook == lost
    ->  last_hope(Earlier, Module:Setup, Kept, Then)
    ;   length(Earlier, Kept),
        Then = Outlook
    ).

said(What, Text) :-
    message_text(hornparse(practice(What), nowhere), Text).

%!  shortlist(+Offers:list, +Needed:list, -Shortlist:list) is det.
%
%   Shortlist is Offers, unless a large grammar makes them too many to choose
%   from. Then it has those that are Needed, among a few others.

shortlist(Offers, Needed, Shortlist) :-
    length(Offers, Count),
    (   Count =< 150
    ->  Shortlist = Offers
    ;   sort(Needed, Set),
        Gap is Count // 20,
        findall(Offer,
                ( nth1(Place, Offers, Offer),
                  once(( Place mod Gap =:= 0 ; ord_memberchk(Offer, Set) ))
                ),
                Shortlist)
    ).
