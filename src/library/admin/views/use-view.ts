import { useSelect } from '@wordpress/data';
import type { View } from '@wordpress/dataviews/wp';
import { useMemo, useState } from '@wordpress/element';

import { getSavedViews } from '../../actions/views';
import type { Criteria, NamedView } from '../../actions/views';
import { readParam, writeParam } from '../../url-params';
import { ALL, BUILT_IN_VIEWS } from './built-in';
import { useAppearance } from './use-appearance';

export type ViewState = ReturnType< typeof useView >;

// Builds the DataViews view from the active view, unsaved changes to it, and the user's layout.
export function useView() {
	const saved = useSelect( ( select ) => getSavedViews( select ), [] );
	const views = [ ...BUILT_IN_VIEWS, ...saved ];
	const [ activeId, setActiveId ] = useState( () => readParam( 'view' ) );
	const active = views.find( ( { id } ) => id === activeId ) ?? ALL;
	const [ criteria, setCriteria ] = useState( active.criteria );
	const [ page, setPage ] = useState( 1 );
	const [ appearance, saveAppearance ] = useAppearance();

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

		setCriteria( changed );
		setPage( isSameCriteria( changed, criteria ) ? ( next.page ?? 1 ) : 1 );
		saveAppearance( next );
	}

	function openView( opened: NamedView ) {
		setActiveId( opened.id );
		setCriteria( opened.criteria );
		setPage( 1 );
		writeParam( 'view', opened === ALL ? null : opened.id );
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

function isSameCriteria( one: Criteria, other: Criteria ): boolean {
	return JSON.stringify( one ) === JSON.stringify( other );
}
