export { editAt, fieldOf, valueAt } from '../../shared/mod/events/spot.ts';
