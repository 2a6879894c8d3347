% German subordinate clauses, with case and verb frames.
%
%   weil der Vater seinen Kindern ein Eis versprach
%
% The verb comes last and brings a frame: the arguments that it needs. Each
% phrase before it takes one of them, in any order. The argument of s is the
% meaning: weil(versprechen(vater, kinder, eis)).

:- encoding(utf8).

s(Meaning) --> conjunction(Event, Meaning), vp([], Event).

% vp(Open, Event): the words from here to the verb leave Open to be filled.
vp(Frame, Event) --> verb(Frame, Event).
vp(Open, Event) --> argument(Phrase), vp(Frame, Event), { select(Phrase, Frame, Open) }.
vp(Open, Event) --> adverb(Inner, Event), vp(Open, Inner).

argument(np(Case, Number, Thing)) --> np(Case, Number, Thing).
argument(pp(Preposition, Thing)) --> preposition(Preposition, Case), np(Case, _, Thing).

np(Case, Number, Thing) --> det(Case, Gender, Number), noun(Case, Gender, Number, Thing).
np(Case, pl, Thing) --> noun(Case, _, pl, Thing).
np(Case, Number, Thing) --> pronoun(Case, Number, Thing).
np(_, sg, anna) --> ['Anna'].
np(_, sg, paul) --> ['Paul'].

% The subject agrees with the verb in number.
verb([np(nom, Number, Subject)|Objects], Event) -->
    form(Verb, Number),
    { frame(Verb, Subject, Objects, Event) }.

frame(schlafen, X, [], schlafen(X)).
frame(lachen, X, [], lachen(X)).
frame(lesen, X, [], lesen(X)).
frame(lesen, X, [np(acc, _, Y)], lesen(X, Y)).
frame(sehen, X, [np(acc, _, Y)], sehen(X, Y)).
frame(kaufen, X, [np(acc, _, Y)], kaufen(X, Y)).
frame(helfen, X, [np(dat, _, Y)], helfen(X, Y)).
frame(danken, X, [np(dat, _, Y)], danken(X, Y)).
frame(geben, X, [np(dat, _, Y), np(acc, _, Z)], geben(X, Y, Z)).
frame(versprechen, X, [np(dat, _, Y), np(acc, _, Z)], versprechen(X, Y, Z)).
frame(warten, X, [pp(auf, Y)], warten(X, Y)).
frame(spielen, X, [pp(mit, Y)], spielen(X, Y)).

form(schlafen, sg) --> ['schläft'] | [schlief].
form(schlafen, pl) --> [schlafen] | [schliefen].
form(lachen, sg) --> [lacht] | [lachte].
form(lachen, pl) --> [lachen] | [lachten].
form(lesen, sg) --> [liest] | [las].
form(lesen, pl) --> [lesen] | [lasen].
form(sehen, sg) --> [sieht] | [sah].
form(sehen, pl) --> [sehen] | [sahen].
form(kaufen, sg) --> [kauft] | [kaufte].
form(kaufen, pl) --> [kaufen] | [kauften].
form(helfen, sg) --> [hilft] | [half].
form(helfen, pl) --> [helfen] | [halfen].
form(danken, sg) --> [dankt] | [dankte].
form(danken, pl) --> [danken] | [dankten].
form(geben, sg) --> [gibt] | [gab].
form(geben, pl) --> [geben] | [gaben].
form(versprechen, sg) --> [verspricht] | [versprach].
form(versprechen, pl) --> [versprechen] | [versprachen].
form(warten, sg) --> [wartet] | [wartete].
form(warten, pl) --> [warten] | [warteten].
form(spielen, sg) --> [spielt] | [spielte].
form(spielen, pl) --> [spielen] | [spielten].

% Only the dative plural has an ending of its own.
noun(_, masc, sg, vater) --> ['Vater'].
noun(nom, masc, pl, 'väter') --> ['Väter'].
noun(acc, masc, pl, 'väter') --> ['Väter'].
noun(dat, masc, pl, 'väter') --> ['Vätern'].
noun(_, masc, sg, hund) --> ['Hund'].
noun(nom, masc, pl, hunde) --> ['Hunde'].
noun(acc, masc, pl, hunde) --> ['Hunde'].
noun(dat, masc, pl, hunde) --> ['Hunden'].
noun(_, masc, sg, ball) --> ['Ball'].
noun(nom, masc, pl, 'bälle') --> ['Bälle'].
noun(acc, masc, pl, 'bälle') --> ['Bälle'].
noun(dat, masc, pl, 'bälle') --> ['Bällen'].
noun(_, fem, sg, mutter) --> ['Mutter'].
noun(nom, fem, pl, 'mütter') --> ['Mütter'].
noun(acc, fem, pl, 'mütter') --> ['Mütter'].
noun(dat, fem, pl, 'mütter') --> ['Müttern'].
noun(_, fem, sg, katze) --> ['Katze'].
noun(_, fem, pl, katzen) --> ['Katzen'].
noun(_, neut, sg, kind) --> ['Kind'].
noun(nom, neut, pl, kinder) --> ['Kinder'].
noun(acc, neut, pl, kinder) --> ['Kinder'].
noun(dat, neut, pl, kinder) --> ['Kindern'].
noun(_, neut, sg, buch) --> ['Buch'].
noun(nom, neut, pl, 'bücher') --> ['Bücher'].
noun(acc, neut, pl, 'bücher') --> ['Bücher'].
noun(dat, neut, pl, 'bücher') --> ['Büchern'].
noun(_, neut, sg, eis) --> ['Eis'].

det(nom, masc, sg) --> [der] | [ein] | [kein] | [sein] | [ihr].
det(acc, masc, sg) --> [den] | [einen] | [keinen] | [seinen] | [ihren].
det(dat, masc, sg) --> [dem] | [einem] | [keinem] | [seinem] | [ihrem].
det(nom, fem, sg) --> [die] | [eine] | [keine] | [seine] | [ihre].
det(acc, fem, sg) --> [die] | [eine] | [keine] | [seine] | [ihre].
det(dat, fem, sg) --> [der] | [einer] | [keiner] | [seiner] | [ihrer].
det(nom, neut, sg) --> [das] | [ein] | [kein] | [sein] | [ihr].
det(acc, neut, sg) --> [das] | [ein] | [kein] | [sein] | [ihr].
det(dat, neut, sg) --> [dem] | [einem] | [keinem] | [seinem] | [ihrem].
det(nom, _, pl) --> [die] | [keine] | [seine] | [ihre].
det(acc, _, pl) --> [die] | [keine] | [seine] | [ihre].
det(dat, _, pl) --> [den] | [keinen] | [seinen] | [ihren].

pronoun(nom, sg, er) --> [er].
pronoun(acc, sg, er) --> [ihn].
pronoun(dat, sg, er) --> [ihm].
pronoun(nom, _, sie) --> [sie].
pronoun(acc, _, sie) --> [sie].
pronoun(dat, sg, sie) --> [ihr].
pronoun(dat, pl, sie) --> [ihnen].

preposition(auf, acc) --> [auf].
preposition(mit, dat) --> [mit].

conjunction(Event, weil(Event)) --> [weil].
conjunction(Event, dass(Event)) --> [dass].
conjunction(Event, obwohl(Event)) --> [obwohl].
conjunction(Event, wenn(Event)) --> [wenn].

adverb(Event, heute(Event)) --> [heute].
adverb(Event, gestern(Event)) --> [gestern].
adverb(Event, nicht(Event)) --> [nicht].
