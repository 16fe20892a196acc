import type { View } from '@wordpress/dataviews/wp';
import { useEffect, useMemo, useState } from '@wordpress/element';

import { useSavedViews } from '../../actions/views';
import type { NamedView } from '../../settings';
import { readParam, writeParams } from '../../url-params';
import { BUILT_IN_VIEWS } from './built-in';
import { findView, fromParams, isSameCriteria, toParams } from './url-state';
import { useAppearance } from './use-appearance';

export type ViewState = ReturnType< typeof useView >;

// Builds the DataViews view from the active view, unsaved changes to it, and the user's layout.
export function useView() {
	const saved = useSavedViews();
	const views = useMemo( () => [ ...BUILT_IN_VIEWS, ...saved ], [ saved ] );
	const [ state, setState ] = useState( () =>
		fromParams( readParam, views )
	);
	const { viewId, criteria, page } = state;
	const active = findView( views, viewId );
	const [ appearance, changeAppearance ] = useAppearance();

	useEffect(
		() => writeParams( toParams( state, views ) ),
		[ state, views ]
	);

	const view = useMemo( () => {
		const { type, perPage } = appearance;
		return {
			...appearance[ type ],
			...criteria,
			type,
			page,
			perPage,
			titleField: 'post.title',
			mediaField: 'post.cover',
		} as View;
	}, [ appearance, criteria, page ] );

	function onChangeView( next: View ) {
		const { search = '', filters = [], sort = criteria.sort } = next;
		const changed = { search, filters, sort };

		setState( {
			viewId,
			criteria: changed,
			page: isSameCriteria( changed, criteria ) ? ( next.page ?? 1 ) : 1,
		} );
		changeAppearance( next );
	}

	function openView( opened: NamedView ) {
		setState( { viewId: opened.id, criteria: opened.criteria, page: 1 } );
	}

	return {
		view,
		layouts: { table: appearance.table, grid: appearance.grid },
		onChangeView,
		views,
		active,
		criteria,
		isModified: ! isSameCriteria( criteria, active.criteria ),
		openView,
	};
}
