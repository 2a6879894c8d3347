% The book's D-rules (section 11.7.3), with agreement in number, a rule for
% the root, and more words.
%
%   drule(Head, Dependent, Function, SideOfTheDependent).

drule(root, verb(_), root, _).
drule(noun(Number), determiner(Number), determinative, left).
drule(noun(_), adjective, attribute, left).
drule(verb(Number), noun(Number), subject, left).
drule(verb(Number), pronoun(Number, nominative), subject, left).
drule(verb(_), noun(_), object, right).
drule(verb(_), pronoun(_, accusative), object, right).
drule(verb(_), prep, adv, _).
drule(noun(_), prep, pmod, right).
drule(prep, noun(_), pcomp, right).

word(the, determiner(_)).
word(a, determiner(singular)).
word(these, determiner(plural)).
word(big, adjective).
word(waiter, noun(singular)).
word(waiters, noun(plural)).
word(meal, noun(singular)).
word(meals, noun(plural)).
word(table, noun(singular)).
word(day, noun(singular)).
word(fish, noun(_)).
word(orders, noun(plural)).
word(he, pronoun(singular, nominative)).
word(him, pronoun(singular, accusative)).
word(they, pronoun(plural, nominative)).
word(them, pronoun(plural, accusative)).
word(bring, verb(plural)).
word(brings, verb(singular)).
word(brought, verb(_)).
word(orders, verb(singular)).
word(ran, verb(_)).
word(slept, verb(_)).
word(of, prep).
word(to, prep).
