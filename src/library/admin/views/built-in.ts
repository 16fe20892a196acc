import type { Filter } from '@wordpress/dataviews/wp';
import { __, _x } from '@wordpress/i18n';

import { READ, statusLabels, STATUSES } from '../../../book/model/status';
import type { NamedView } from '../../settings';

function view( id: string, label: string, ...filters: Filter[] ): NamedView {
	return {
		id,
		label,
		criteria: {
			search: '',
			filters,
			sort: { field: 'post.date', direction: 'desc' },
		},
	};
}

export const ALL = view( 'all', _x( 'All', 'reviews', 'flyleaf' ) );

export const BUILT_IN_VIEWS = [
	ALL,
	...[ ...STATUSES, READ ].map( ( status ) =>
		view( status, statusLabels()[ status ], {
			field: 'status',
			operator: 'isAny',
			value: [ status ],
		} )
	),
	view( 'five-stars', __( 'Top rated', 'flyleaf' ), {
		field: 'rating',
		operator: 'is',
		value: 5,
	} ),
	view( 'unrated', __( 'Unrated', 'flyleaf' ), {
		field: 'rating',
		operator: 'is',
		value: 'none',
	} ),
	view( 'drafts', __( 'Drafts', 'flyleaf' ), {
		field: 'post.status',
		operator: 'isAny',
		value: [ 'draft', 'pending' ],
	} ),
	view( 'missing-cover', __( 'Missing cover', 'flyleaf' ), {
		field: 'post.cover',
		operator: 'is',
		value: 'missing',
	} ),
];
